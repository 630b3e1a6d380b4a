(** * Every start is a middle between two bare anchors *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry Middle.

Lemma in_insert x y nodes : In y (insert x nodes) <-> x = y \/ In y nodes.
Proof.
  induction nodes as [|z rest IH]; cbn; [easy|]. destruct (Z.compare_spec x z) as [->| |]; cbn; tauto.
Qed.

Lemma in_occupied f x : In x (occupied f) <-> In x (map node f).
Proof. unfold occupied. induction (map node f) as [|y rest IH]; cbn; [easy|]. now rewrite in_insert, IH. Qed.

Fixpoint increasing (nodes : list Z) : Prop :=
  match nodes with [] => True | x :: rest => (forall y, In y rest -> x < y) /\ increasing rest end.

Lemma occupied_increasing f : increasing (occupied f).
Proof.
  unfold occupied. induction (map node f) as [|x others sorted]; [easy|]. cbn.
  induction (fold_right insert [] others) as [|y rest IH]; [easy|]. destruct sorted as [least ?].
  cbn. destruct (Z.compare_spec x y); cbn; repeat split; auto.
  - intros z [<-|?%least]; lia.
  - intros z [<-|?%least]%in_insert; lia.
Qed.

Lemma distances_positive nodes : increasing nodes -> Forall (fun g => 1 <= g) (distances nodes).
Proof.
  induction nodes as [|x [|y rest] IH]; try constructor; destruct H as [least ?]; auto.
  specialize (least y (or_introl eq_refl)). lia.
Qed.

Lemma all_ones gaps : Forall (fun g => 1 <= g <= 1) gaps -> sum gaps = Z.of_nat (length gaps) /\ rev gaps = gaps.
Proof.
  induction 1 as [|g rest ? Hrest [IH reversed]]; [easy|]. replace g with 1 by lia.
  split; [change (1 + sum rest = Z.of_nat (S (length rest))); lia|].
  cbn [rev]. rewrite reversed. clear - Hrest. induction Hrest as [|g ? ? _ IH]; [easy|].
  replace g with 1 by lia. cbn. now rewrite IH.
Qed.

Section Starts.
  Variable t : table.

  (** The largest H that the assumptions allow. *)
  Definition widest_gap : Z :=
    fold_right (fun a w => match a with Phi_at_least_H_plus k => Z.min w (phi t - k) | _ => w end) (phi t) (assumes t).

  (** Gaps of 1 alone make M equal to O, and are their own mirror image. *)
  Definition may_start '((odd_M, odd_O) : bool * bool) : bool :=
    ((1 <? widest_gap) || Bool.eqb odd_M odd_O) &&
    forallb (fun a =>
      match a with
      | M_odd => odd_M
      | M_even => negb odd_M
      | O_odd => odd_O
      | O_even => negb odd_O
      | M_or_O_odd => odd_M || odd_O
      | Not_edge_symmetric => odd_M || (1 <? widest_gap)
      | Phi_at_least_H_plus _ | Phi_at_least _ => true
      end) (assumes t).

  Definition anchor : frame := [untouched t 0].

  Lemma side_of_nodes rest : forall x r,
    In r (side t (distances (x :: rest)) anchor) <-> In r (map (fun y => untouched t (y - x)) (x :: rest)).
  Proof.
    induction rest as [|y rest IH]; intros x r; [cbn; rewrite Z.sub_diag; tauto|].
    change (distances _) with (y - x :: distances (y :: rest)). rewrite in_side_cons, IH.
    rewrite <- (in_moved false (y - x) r _ : _ <-> In (moved false _ r) _), map_map, (map_cons _ x), Z.sub_diag. apply or_iff_compat_l.
    erewrite map_ext; [reflexivity|]. intros z. unfold untouched. same_robot.
  Qed.

  Variable start : frame.
  Hypothesis Hstart : is_start t start.

  Lemma start_middle : is_middle widest_gap (gaps start).
  Proof.
    destruct Hstart as (_ & [? ?] & assumed). split; [unfold H_of in *; now destruct (gaps start)|].
    assert (H_of start <= widest_gap).
    { unfold widest_gap. induction (assumes t) as [|a rest IH]; [easy|].
      specialize (IH (fun a Ha => assumed a (or_intror Ha))). specialize (assumed a (or_introl eq_refl)).
      destruct a; cbn in *; lia. }
    pose proof (distances_positive _ (occupied_increasing start)) as positive. fold (gaps start) in positive.
    unfold H_of in *. clear - positive H1. induction positive; constructor; cbn in H1; [lia|]. apply IHpositive. lia.
  Qed.

  Lemma start_image : exists shift, image false shift (fill t anchor (gaps start) anchor) start.
  Proof.
    pose proof (proj1 start_middle) as nonempty. pose proof (in_occupied start) as nodes. unfold gaps in *.
    destruct (occupied start) as [|x rest]; [easy|]. exists x. intros r.
    transitivity (In r (side t (distances (x :: rest)) anchor)).
    { unfold fill. rewrite in_around. split; [|auto]. intros [at_anchor|]; [|easy].
      rewrite <- (back_moved true 0 r). destruct at_anchor as [<-|[<-|[]]]; apply side_anchor. }
    rewrite side_of_nodes, in_map_iff. destruct Hstart as [all_untouched _]. split.
    - intros (y & <- & ([n c k] & <- & Hin)%nodes%in_map_iff). destruct (all_untouched _ Hin). cbn in *. subst.
      now replace (moved _ _ _) with (Robot n (first_color t) false) by (unfold untouched; same_robot).
    - intros Hin. destruct (all_untouched _ Hin). exists (node (moved false x r)). split; [|now apply nodes, in_map].
      destruct r. cbn in *. subst. unfold untouched. same_robot.
  Qed.

  Lemma start_parities : may_start (parities_of (gaps start)) = true.
  Proof.
    destruct start_middle as [nonempty Hgaps], Hstart as (_ & _ & assumed).
    assert (odd_M : Z.even (sum (gaps start)) = Z.odd (M_of start)) by (unfold M_of; now rewrite Z.add_1_l, Z.odd_succ).
    assert (odd_O : Z.even (Z.of_nat (length (gaps start))) = Z.odd (O_of start)).
    { rewrite <- Z.odd_succ, <- Nat2Z.inj_succ. unfold O_of, gaps in *. do 2 f_equal.
      destruct (occupied start) as [|x rest]; [easy|]. clear. revert x.
      induction rest as [|y rest IH]; intros x; [easy|]. exact (f_equal S (IH y)). }
    assert (narrow : (1 <? widest_gap) = true \/ Forall (fun g => 1 <= g <= 1) (gaps start)).
    { destruct (Z.ltb_spec 1 widest_gap); [auto|]. right. revert Hgaps. apply Forall_impl. lia. }
    apply andb_true_intro. split.
    - destruct narrow as [->|[-> _]%all_ones]; [easy|]. now rewrite eqb_reflx, orb_true_r.
    - rewrite odd_M, odd_O. apply forallb_forall. intros a Ha%assumed.
      destruct a; unfold meets in Ha; try easy; try now rewrite Ha.
      destruct narrow as [->|[_ ?]%all_ones]; [apply orb_true_r|]. destruct (Z.odd (M_of start)); tauto.
  Qed.
End Starts.
