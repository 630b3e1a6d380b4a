(** * Rounds that are the same for every middle *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry Choices Middle.

Section SafeRounds.
  Variables (t : table) (crashes : crash_model) (widest : Z).
  Hypothesis phi_not_negative : 0 <= phi t.

  (** The outcomes of a robot in the end [e], if one gap of 1 leads to the [other] end. *)
  Definition end_outcomes (e other : frame) : robot -> list robot := outcomes t (around (side t [1] other) (side t [] e)).

  Definition end_is_safe (e other : frame) : bool :=
    let wholes := map (fun s => around s (side t [] e)) (sides t widest other) in
    forallb (fun x =>
      let expected := end_outcomes e other x in
      is_outward expected && forallb (fun whole => same_set (outcomes t whole x) expected) wholes) e.

  Definition rests (l r : frame) : bool := same_set (outcomes t (around l r) (untouched t 0)) [untouched t 0].

  Definition middle_rests (l r : frame) : bool :=
    let right_sides := sides t widest r in
    forallb (rests (side t [] l)) right_sides &&
    forallb (fun s => forallb (rests s) (side t [] r :: right_sides)) (sides t widest l).

  Definition is_safe (l r : frame) : bool :=
    is_outward l && is_outward r && end_is_safe l r && end_is_safe r l && middle_rests l r.

  Definition end_choices (e other : frame) : list frame := choices crashes (map (end_outcomes e other) e).

  (** The two ends share no node, so robots crash in at most one of them. *)
  Definition next_ends (l r : frame) : list (frame * frame) :=
    filter (fun '(l', r') => negb (existsb crashed l' && existsb crashed r'))
      (list_prod (end_choices l r) (end_choices r l)).

  Lemma end_outcomes_right flip shift e other gaps whole x :
    is_outward e = true -> is_outward other = true -> end_is_safe e other = true -> is_middle widest gaps ->
    image flip shift (around (side t gaps other) (side t [] e)) whole -> In x e ->
    In (moved flip shift x) whole /\ image flip shift (end_outcomes e other x) (outcomes t whole (moved flip shift x)).
  Proof.
    intros ? outward safe Hgaps Himage Hx. split; [apply Himage, in_around; now do 2 right|].
    destruct (sides_cover t widest phi_not_negative _ _ outward Hgaps) as (s & Hs & Hagree).
    pose proof (proj1 (forallb_forall _ _) safe x Hx) as [_ checked]%andb_prop. rewrite forallb_forall in checked.
    specialize (checked _ (in_map (fun s => around s (side t [] e)) _ _ Hs)).
    intros x'. rewrite <- (outcomes_image t _ _ _ _ x Himage x'), <- (same_set_spec _ _ checked).
    rewrite (outcomes_agree t phi_not_negative (side t gaps other) s (side t [] e) (side t [] e) x); try easy.
    now apply is_outward_spec with e.
  Qed.

  Lemma end_stays_outward e other x : end_is_safe e other = true -> In x (flat_map (end_outcomes e other) e) -> 0 <= node x.
  Proof.
    intros safe (y & Hy & ?)%in_flat_map. pose proof (proj1 (forallb_forall _ _) safe y Hy) as [? _]%andb_prop.
    eauto using is_outward_spec.
  Qed.

  Lemma middle_outcomes l gaps r x x' : is_safe l r = true -> is_middle widest gaps -> in_middle t gaps x ->
    In x' (outcomes t (fill t l gaps r) x) <-> x = x'.
  Proof.
    unfold is_safe, middle_rests. intros safe [nonempty Hgaps] (p & q & -> & ->). split_checks.
    apply Forall_app in Hgaps as [Hp%Forall_rev Hq].
    assert (cover : forall e gaps, is_outward e = true -> Forall (fun g => 1 <= g <= widest) gaps ->
      exists s, agree (phi t) (side t gaps e) s /\ (gaps = [] /\ s = side t [] e \/ In s (sides t widest e))).
    { intros e [|g rest] outward ?; [exists (side t [] e); now split; [|left]|].
      destruct (sides_cover t widest phi_not_negative e (g :: rest)) as (s & ? & ?); try easy. eauto. }
    destruct (cover l (rev p)) as (sl & ? & Hl), (cover r q) as (sr & ? & Hr); try easy.
    assert (checked : rests sl sr = true).
    { repeat match goal with H : forallb _ _ = true |- _ => rewrite forallb_forall in H end.
      destruct Hl as [[empty ->]|Hl].
      - destruct Hr as [[-> _]|]; [|auto]. apply (f_equal (@rev Z)) in empty. rewrite rev_involutive in empty. now subst.
      - apply (forallb_forall (rests sl) (side t [] r :: sides t widest r)); [auto|]. cbn [In]. intuition. }
    rewrite <- (moved_back_again false (sum p) x'). change (untouched t (sum p)) with (moved false (sum p) (untouched t 0)).
    rewrite <- (outcomes_image t _ _ _ _ _ (centred_on t l p q r) _).
    rewrite (outcomes_agree t phi_not_negative _ sl _ sr); cbn [untouched node]; rewrite ?Z.add_0_r; try easy.
    rewrite (same_set_spec _ _ checked), (image_map false (sum p) _ _). cbn [map In]. tauto.
  Qed.

  Theorem next_ends_complete l gaps r f' :
    is_safe l r = true -> is_middle widest gaps -> step t crashes (fill t l gaps r) f' ->
    exists l' r', In (l', r') (next_ends l r) /\ image false 0 (fill t l' gaps r') f'.
  Proof.
    intros safe Hgaps Hstep. pose proof (fun x x' => middle_outcomes l gaps r x x' safe Hgaps) as middle.
    unfold is_safe in safe. split_checks.
    assert (left := fun x => end_outcomes_right _ _ l r _ _ x ltac:(easy) ltac:(easy) ltac:(easy) Hgaps
      (around_swap _ _ : image _ _ _ (fill t l gaps r))).
    assert (right := fun x => end_outcomes_right _ _ r l _ _ x ltac:(easy) ltac:(easy) ltac:(easy)
      (middle_rev _ _ Hgaps) (centred_on_right t l gaps r)).
    destruct (choice_for_part _ _ _ _ _ _ _ _ Hstep left) as (l' & ? & Hl').
    destruct (choice_for_part _ _ _ _ _ _ _ _ Hstep right) as (r' & ? & Hr').
    destruct Hstep as [lost added allowed]. exists l', r'. split.
    - apply filter_In. split; [now apply in_prod|]. apply negb_true_iff, not_true_is_false.
      rewrite andb_true_iff, !existsb_exists. intros [(x & [Hx0 Hx]%Hl' & ?) (y & [Hy0 Hy]%Hr' & ?)].
      apply end_stays_outward in Hx0, Hy0; try easy.
      destruct (allowed _ _ Hx Hy) as [_ same]; try easy.
      pose proof (middle_length _ _ Hgaps). cbn in same. unfold place in same. lia.
    - apply image_same. intros x'. rewrite in_fill, Hl', Hr', !moved_back_again, !in_flat_map. split.
      + intros [[]|[Hx'|[]]]; try easy. destruct (lost x') as (x & <-%middle & ?); try easy. apply in_fill. auto.
      + intros Hx'. destruct (added x' Hx') as (x & [Hx|[Hx|Hx]]%in_fill & outcome).
        * left. split; [|easy]. eexists. split; [exact Hx|]. apply (left _ Hx). now rewrite !moved_back_again.
        * apply middle in outcome as <-; auto.
        * do 2 right. split; [|easy]. eexists. split; [exact Hx|]. apply (right _ Hx). now rewrite !moved_back_again.
  Qed.
End SafeRounds.
