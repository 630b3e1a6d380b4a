(** * A table gathers at every phi if each small one passes its checker, and the large ones pass theirs *)

From Suig Require Import Model.
From Suig Require Import Sets Middle Starts Checker Soundness Depth Sight LargePhis.

(** What is shown of one small phi. *)
Inductive small_proof := No_start | Proved (b : bound) (c : certificate).

Definition all_parities : list (bool * bool) := list_prod [true; false] [true; false].

Lemma in_all_parities p : In p all_parities.
Proof. destruct p as [[] []]; cbn; auto. Qed.

Definition has_no_start (t : table) : bool :=
  (widest_gap t <? 1) || negb (existsb (may_start t) all_parities) ||
  existsb (fun a => match a with Phi_at_least k => phi t <? k | _ => false end) (assumes t).

Lemma no_start_sound t start : has_no_start t = true -> ~ is_start t start.
Proof.
  intros [[?|none%negb_true_iff]%orb_prop|(a & Ha & ?)%existsb_exists]%orb_prop Hstart.
  - destruct (start_middle t start Hstart) as [nonempty Hgaps], (gaps start); [easy|]. inversion_clear Hgaps. lia.
  - apply not_true_iff_false in none. apply none, existsb_exists. eauto using in_all_parities, start_parities.
  - apply Hstart in Ha. destruct a; try easy. cbn in Ha. lia.
Qed.

(** Whether [b'] allows as many rounds as [b] for every M from 2 on. *)
Definition is_within (b b' : bound) : bool :=
  (0 <? divisor b) && (0 <? divisor b') && (factor b * divisor b' <=? factor b' * divisor b) &&
  ((2 * factor b + addend b) * divisor b' <=? (2 * factor b' + addend b') * divisor b).

Lemma within_bound t crashes b b' : is_within b b' = true -> always_gathers t crashes b -> always_gathers t crashes b'.
Proof.
  unfold is_within. intros ? gathers start adversary Hstart allowed. split_checks.
  destruct (gathers start adversary Hstart allowed) as (n & x & fast & ?). exists n, x. split; [|easy].
  pose proof (middle_length _ _ (start_middle t start Hstart)). unfold M_of in *. set (length := sum _) in *.
  apply (Z.mul_le_mono_pos_r _ _ (divisor b')) in fast; [|lia]. apply (Z.mul_le_mono_pos_r _ _ (divisor b)); [lia|].
  assert ((length - 1) * (factor b * divisor b') <= (length - 1) * (factor b' * divisor b)) by (apply Z.mul_le_mono_nonneg_l; lia).
  lia.
Qed.

Section EveryPhi.
  (** Only the name, the colours and the assumptions of [t] count. *)
  Variables (t : table) (schemes : list rule_scheme) (crashes : crash_model) (b : bound) (depth : Z).

  Notation at_phi := (table_at t schemes).

  Definition margin : Z := fold_right (fun a m => match a with Phi_at_least_H_plus k => Z.max m k | _ => m end) 0 (assumes t).

  Definition check_small (phi : Z) (proof : small_proof) : bool :=
    match proof with
    | No_start => has_no_start (at_phi phi)
    | Proved own c => is_within own b && check (at_phi phi) crashes own c
    end.

  (** [small] has the proofs at phi = 1, 2 and so on. *)
  Definition check_every_phi (small : list small_proof) (large_bound : bound) (large : certificate) : bool :=
    (1 <=? depth) && has_depth depth schemes && is_within large_bound b &&
    forallb (fun phi => check_small phi (nth (Z.to_nat (phi - 1)) small No_start)) (range 1 (depth + margin)) &&
    check_large (at_phi (depth + 1)) depth margin crashes large_bound
      (filter (may_start (at_phi (depth + 1 + margin))) all_parities) large.

  Lemma margin_spec p : 0 <= margin /\ widest_gap (at_phi p) = p - margin.
  Proof. unfold widest_gap, margin. cbn [table_at assumes phi]. induction (assumes t) as [|[] ? ?]; cbn [fold_right]; lia. Qed.

  Lemma range_app first n m : 0 <= n -> 0 <= m -> range first (n + m) = range first n ++ range (first + n) m.
  Proof.
    intros. unfold range. rewrite Z2Nat.inj_add, seq_app, map_app by easy. f_equal. cbn [Nat.add].
    induction (Z.to_nat m) as [|k IH]; [easy|]. rewrite !seq_S, !map_app, IH. cbn. do 2 f_equal. lia.
  Qed.

  Lemma decide_folds phi f r : 1 <= depth < phi -> has_depth depth schemes = true ->
    let folded := at_phi (depth + 1) in
    decide (at_phi phi) (view_of (at_phi phi) f r) =
    decide folded (View (light r) (colors_on folded f (node r))
      (seen folded depth phi f true (node r)) (seen folded depth phi f false (node r))).
  Proof.
    intros ? shallow folded.
    assert (same : forall flip,
      alike depth phi (depth + 1) (map (colors_ahead folded f flip (node r)) (range 1 phi)) (seen folded depth phi f flip (node r))).
    { intros flip. replace (range 1 phi) with (range 1 (depth + (phi - depth))) by (f_equal; lia).
      rewrite range_app, map_app by lia. constructor; [unfold range; rewrite !map_length, seq_length; lia..|cbn [length]; lia|].
      now destruct (forallb is_empty (map _ _)). }
    apply (decide_alike depth phi (depth + 1)); [lia|lia|easy|apply (same true)|apply (same false)].
  Qed.

  Theorem check_every_phi_sound small large_bound large : check_every_phi small large_bound large = true ->
    forall phi, 1 <= phi -> always_gathers (at_phi phi) crashes b.
  Proof.
    intros [[[[? shallow]%andb_prop ?]%andb_prop small_checked]%andb_prop large_checked]%andb_prop phi ?.
    destruct (margin_spec phi) as [? widest]. destruct (Z.le_gt_cases phi (depth + margin)).
    - apply (fun H => proj1 (forallb_forall _ _) H phi) in small_checked; [|apply in_range; lia].
      cbv beta in small_checked. destruct (nth _ small _) as [|own c]; cbn [check_small] in small_checked.
      + intros start ? Hstart. now apply no_start_sound in Hstart.
      + apply andb_prop in small_checked as [? ?%check_sound]. now apply within_bound with own.
    - apply within_bound with large_bound; [easy|].
      apply check_large_sound with (phi := phi) (7 := large_checked); try easy; try lia.
      + intros f r. apply decide_folds; [lia|easy].
      + intros p possible. apply filter_In. split; [apply in_all_parities|]. rewrite <- possible. unfold may_start.
        rewrite widest, (proj2 (margin_spec _)), !(proj2 (Z.ltb_lt 1 _)) by lia. reflexivity.
  Qed.
End EveryPhi.
