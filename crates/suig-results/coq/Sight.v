(** * What robots see at every large phi

    A side is folded into its nearest nodes and one more, which has a robot if anybody is in sight beyond them. Where the
    gaps do not settle that, both values are tried. *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry Choices Middle Depth Gaps.

Definition decision_dec (a b : color * movement) : {a = b} + {a <> b}.
Proof. decide equality; [decide equality|apply ascii_dec]. Defined.

(** What may become of the working robots like [r], if they have decided so. *)
Definition outcomes_of (r : robot) '((c, m) : color * movement) : list robot :=
  map (fun s => Robot (node r + s) c false) (steps m) ++ map (fun c => Robot (node r) c true) (crash_lights (light r) c m).

Section Sight.
  (** [folded] is the table at phi = depth + 1. It assumes phi >= H + margin. *)
  Variables (folded : table) (depth margin : Z).

  Definition colors_ahead (f : frame) (flip : bool) (x i : Z) : list color :=
    colors_on folded f (x + (if flip then -1 else 1) * i).

  Definition fold (f : frame) (flip : bool) (x : Z) (is_somebody_beyond : bool) : list (list color) :=
    map (colors_ahead f flip x) (range 1 depth) ++ [if is_somebody_beyond then [first_color folded] else []].

  (** Each way to see one side of [x], if the robots [e] are known. If the side [goes_on], others are beyond the depth. *)
  Definition folded_sides (e : frame) (goes_on flip : bool) (x : Z) : list (list (list color)) :=
    let any_in nearest furthest := existsb (fun r => (nearest <? ahead flip x r) && (ahead flip x r <=? furthest)) e in
    map (fold e flip x)
      (if any_in depth (depth + 1 + margin) then [true]
       else if goes_on || existsb (fun r => depth <? ahead flip x r) e
            then if any_in margin depth then [true; false] else [true]
            else [false]).

  (** Each way to see a side that has only untouched robots within the depth, and goes on. *)
  Definition middle_sides : list (list (list color)) :=
    flat_map (fun e => folded_sides e true false 0) (subsets (map (untouched folded) (range 1 depth))).

  Definition decisions (own : color) (here : list color) (lefts rights : list (list (list color))) :=
    nodup decision_dec (map (fun '(l, r) => decide folded (View own here l r)) (list_prod lefts rights)).

  (** The lists of outcomes that a robot of [e] may have. If [e] [is_an_end], its middle is on the left of node 0. *)
  Definition options (is_an_end : bool) (e : frame) (r : robot) : list (list robot) :=
    if crashed r then [[r]] else
    let lefts := if is_an_end && (node r <? depth) then middle_sides else folded_sides e is_an_end true (node r) in
    map (outcomes_of r) (decisions (light r) (colors_on folded e (node r)) lefts (folded_sides e false false (node r))).

  (** Only the listed colours can be seen. *)
  Definition is_visible (f : frame) : bool := forallb (fun r => among (first_color folded :: other_colors folded) (light r)) f.

  Definition middle_rests : bool :=
    let first := first_color folded in
    forallb (fun d => if decision_dec d (first, Stay) then true else false)
      (decisions first (colors_on folded [untouched folded 0] 0) middle_sides middle_sides).

  Variable phi : Z.
  Hypotheses (depth_positive : 1 <= depth) (margin_not_negative : 0 <= margin) (large : depth + 1 + margin <= phi).

  (** The side of [x] at the real phi, folded. *)
  Definition seen (f : frame) (flip : bool) (x : Z) : list (list color) :=
    fold f flip x (negb (forallb is_empty (map (colors_ahead f flip x) (range (1 + depth) (phi - depth))))).

  Definition shows_ahead (f : frame) (flip : bool) (x i : Z) (c : color) : Prop :=
    exists r, In r f /\ ahead flip x r = i /\ light r = c.

  Lemma shows_ahead_spec f (flip : bool) x i c : shows f (x + (if flip then -1 else 1) * i) c <-> shows_ahead f flip x i c.
  Proof.
    split.
    - intros [k ?]. eexists. split; [eassumption|]. split; [|easy]. destruct flip; cbn [ahead node]; lia.
    - intros ([n d k] & ? & <- & <-). exists k. cbn [light].
      now replace (x + _) with n by (destruct flip; cbn [ahead node]; lia).
  Qed.

  Lemma is_empty_ahead f flip x i : is_visible f = true ->
    is_empty (colors_ahead f flip x i) = true <-> forall r, In r f -> ahead flip x r <> i.
  Proof.
    intros visible. unfold colors_ahead. set (y := x + _).
    assert (at_y : forall r, ahead flip x r = i <-> node r = y) by (intros; unfold y; destruct flip; cbn [ahead]; lia).
    assert (spec : forall c, In c (colors_on folded f y) <-> exists r, In r f /\ node r = y /\ light r = c).
    { intros c. unfold colors_on. rewrite filter_In. unfold among at 1. rewrite existsb_exists. split.
      - intros (_ & ? & (r & <- & [? ?%Z.eqb_eq]%filter_In)%in_map_iff & ->%Ascii.eqb_eq). eauto.
      - intros (r & Hr & ? & <-). split.
        + now apply (proj1 (forallb_forall _ _) visible), existsb_exists in Hr as (? & ? & ->%Ascii.eqb_eq).
        + exists (light r). split; [|apply Ascii.eqb_refl]. apply in_map, filter_In. split; [easy|lia]. }
    destruct (colors_on folded f y) as [|c rest]; split; try easy.
    - intros _ r ? ?%at_y. apply (spec (light r)). eauto.
    - intros none. destruct (proj1 (spec c)) as (r & Hr & ?%at_y & _); [now left|]. now apply none in Hr.
  Qed.

  Section OneSide.
    (** The robot [me] is in the real set [f]. The known robots [e] have coordinates of their own. *)
    Variables (f : frame) (flip : bool) (me : robot).
    Hypotheses (visible : is_visible f = true) (narrow : has_narrow_gaps (phi - margin) f) (me_in_f : In me f).

    Lemma seen_complete e goes_on flip0 x0 :
      (forall i c, 0 < i -> shows_ahead e flip0 x0 i c -> shows_ahead f flip (node me) i c) ->
      (forall i c, 0 < i -> (goes_on = true -> i <= depth) -> shows_ahead f flip (node me) i c -> shows_ahead e flip0 x0 i c) ->
      (goes_on = true -> exists r, In r f /\ depth < ahead flip (node me) r) ->
      In (seen f flip (node me)) (folded_sides e goes_on flip0 x0).
    Proof.
      intros real known beyond. unfold seen, folded_sides. set (bit := negb _).
      replace (fold f flip (node me) bit) with (fold e flip0 x0 bit).
      2:{ unfold fold. f_equal. apply map_ext_in. intros i ?%in_range. apply colors_on_ext. intros c.
          rewrite !shows_ahead_spec. split; [apply real|apply known]; lia. }
      apply in_map.
      assert (bit_spec : bit = false <-> forall r, In r f -> ~ depth < ahead flip (node me) r <= phi).
      { unfold bit. rewrite negb_false_iff, forallb_forall. setoid_rewrite in_map_iff. setoid_rewrite in_range. split.
        - intros all r Hr ?. eapply is_empty_ahead with (3 := Hr); [easy| |reflexivity]. apply all. eexists. split; [easy|lia].
        - intros none ? (i & <- & ?). apply is_empty_ahead; [easy|]. intros r ?%none. lia. }
      assert (from_e : forall r, In r e -> 0 < ahead flip0 x0 r -> exists z, In z f /\ ahead flip (node me) z = ahead flip0 x0 r).
      { intros r ? ?. destruct (real (ahead flip0 x0 r) (light r)) as (z & ? & ? & _); [easy|now exists r|eauto]. }
      assert (into_e : forall test z, existsb (fun r => test (ahead flip0 x0 r)) e = false -> In z f ->
        0 < ahead flip (node me) z -> (goes_on = true -> ahead flip (node me) z <= depth) -> test (ahead flip (node me) z) = false).
      { intros test z none ? ? ?. destruct (known (ahead flip (node me) z) (light z)) as (r & ? & <- & _); [easy|easy|now exists z|].
        apply not_true_is_false. intros ?. apply not_true_iff_false in none. apply none, existsb_exists. eauto. }
      clearbody bit. destruct (existsb _ e) eqn:in_sight.
      { apply existsb_exists in in_sight as (r & Hr & ?). destruct (from_e r Hr) as (z & Hz & ?); [lia|].
        destruct bit; [now left|]. apply (proj1 bit_spec eq_refl) in Hz. lia. }
      clear in_sight. destruct (goes_on || _) eqn:somebody.
      - destruct (existsb (fun r => (margin <? _) && _) e) eqn:past_margin; [destruct bit; cbn; auto|].
        destruct bit; [now left|]. exfalso.
        assert (exists r, In r f /\ depth < ahead flip (node me) r) as (r & Hr & ?).
        { apply orb_prop in somebody as [|(r & Hr & ?)%existsb_exists]; [auto|].
          destruct (from_e r Hr) as (z & ? & ?); [lia|]. exists z. split; [easy|lia]. }
        destruct (next_ahead _ _ flip me r (Z.min margin depth) narrow me_in_f Hr) as (z & Hz & ?); [lia|].
        pose proof (proj1 bit_spec eq_refl z Hz).
        pose proof (into_e (fun i => (margin <? i) && (i <=? depth)) z past_margin Hz ltac:(lia) ltac:(lia)). cbv beta in *. lia.
      - apply orb_false_elim in somebody as [-> nobody]. left. symmetry. apply bit_spec. intros z Hz ?.
        pose proof (into_e (Z.ltb depth) z nobody Hz ltac:(lia) ltac:(easy)). lia.
    Qed.

    Lemma middle_side_complete :
      (forall r, In r f -> 0 < ahead flip (node me) r <= depth -> light r = first_color folded) ->
      (exists r, In r f /\ depth < ahead flip (node me) r) ->
      In (seen f flip (node me)) middle_sides.
    Proof.
      intros quiet beyond. apply in_flat_map.
      eexists. split; [apply (filter_in_subsets (fun u => existsb (fun r => ahead flip (node me) r =? node u) f))|].
      apply seen_complete; [| |easy].
      - intros i c ? (? & [(j & <- & ?%in_range)%in_map_iff (r & ? & Hr)%existsb_exists]%filter_In & <- & <-).
        cbn [untouched node light ahead] in *. exists r. split; [easy|]. split; [lia|]. apply quiet; [easy|lia].
      - intros i c ? near%(fun H => H eq_refl) (r & ? & <- & <-). exists (untouched folded (ahead flip (node me) r)).
        split; [|split; [apply Z.sub_0_r|symmetry; apply quiet; [easy|lia]]].
        apply filter_In. split; [apply in_map, in_range; lia|]. apply existsb_exists. exists r. split; [easy|apply Z.eqb_refl].
    Qed.
  End OneSide.

  (** The real table decides as the folded one. *)
  Variable t : table.
  Hypothesis folds : forall f r, decide t (view_of t f r) =
    decide folded (View (light r) (colors_on folded f (node r)) (seen f true (node r)) (seen f false (node r))).

  Lemma decision_complete f r here lefts rights :
    here = colors_on folded f (node r) -> In (seen f true (node r)) lefts -> In (seen f false (node r)) rights ->
    In (decide t (view_of t f r)) (decisions (light r) here lefts rights).
  Proof.
    intros -> ? ?. rewrite folds. apply nodup_In, in_map_iff. eexists (_, _). split; [reflexivity|now apply in_prod].
  Qed.

  (** What is known of a real set [f] if [e] is all of it, or its right end from node 0 on. *)
  Record is_part (is_an_end : bool) (e f : frame) : Prop := {
    part_known : forall r, In r e <-> In r f /\ (is_an_end = true -> 0 <= node r);
    part_quiet : is_an_end = true -> forall r, In r f -> - depth <= node r < depth -> light r = first_color folded;
    part_goes_on : is_an_end = true -> exists r, In r f /\ node r < - depth }.

  Theorem options_complete is_an_end e f r :
    is_visible f = true -> has_narrow_gaps (phi - margin) f -> is_part is_an_end e f -> In r e ->
    In (outcomes t f r) (options is_an_end e r).
  Proof.
    intros visible narrow [known quiet goes_on] [Hr outward]%known. unfold options, outcomes.
    destruct (crashed r); [now left|]. apply (in_map (outcomes_of r)), decision_complete.
    - apply colors_on_ext. intros c. split; intros [k ?]; exists k; [now apply known|apply known; now split].
    - destruct (is_an_end && _) eqn:innermost.
      + apply andb_prop in innermost as [-> ?]. specialize (outward eq_refl). apply middle_side_complete; try easy; cbn [ahead].
        * intros z ? ?. apply quiet; [easy|easy|lia].
        * destruct goes_on as (z & ? & ?); [easy|]. exists z. split; [easy|lia].
      + apply seen_complete; try easy.
        * intros i c _ (z & [? _]%known & ?). now exists z.
        * intros i c ? near (z & ? & ? & ?). exists z. split; [|easy]. apply known. split; [easy|].
          intros ->. specialize (near eq_refl). cbn [ahead] in *. lia.
        * intros ->. destruct goes_on as (z & ? & ?); [easy|]. exists z. split; [easy|]. cbn [ahead]. lia.
    - apply seen_complete; try easy.
      + intros i c _ (z & [? _]%known & ?). now exists z.
      + intros i c ? _ (z & ? & ? & ?). exists z. split; [|easy]. apply known. split; [easy|].
        intros ?%outward. cbn [ahead] in *. lia.
  Qed.

  Theorem middle_outcomes f y : middle_rests = true -> is_visible f = true -> has_narrow_gaps (phi - margin) f ->
    In (untouched folded y) f ->
    (forall r, In r f -> y - depth <= node r <= y + depth -> light r = first_color folded) ->
    (forall flip, exists r, In r f /\ depth < ahead flip y r) ->
    outcomes t f (untouched folded y) = [untouched folded y].
  Proof.
    intros rests visible narrow Hy quiet beyond. unfold outcomes. cbn [crashed untouched].
    replace (decide t _) with (first_color folded, Stay); [cbn; now rewrite Ascii.eqb_refl, Z.add_0_r|].
    set (decision := decide t _). apply (fun H => proj1 (forallb_forall _ _) H decision) in rests.
    - cbv beta in rests. now destruct (decision_dec decision (first_color folded, Stay)).
    - apply (decision_complete f (untouched folded y));
        [|apply middle_side_complete; try easy; try apply beyond; intros r ? ?; apply quiet; [easy|cbn in *; lia]..].
      apply colors_on_ext. intros c. split.
      + intros (k & [[= <- <-]|[]]). now exists false.
      + intros (k & Hin). apply quiet in Hin; cbn in *; [subst|lia]. exists false. now left.
  Qed.
End Sight.
