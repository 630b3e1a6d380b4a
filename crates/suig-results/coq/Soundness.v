(** * A table whose certificate passes the checker always gathers *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry Choices Middle SafeRounds Starts Checker.

Lemma found_in_index {A} key (entries : list A) k entry :
  PositiveMap.find k (index key entries) = Some entry -> In entry entries.
Proof.
  unfold index. induction entries as [|last entries IH] using rev_ind; [cbn; now rewrite PositiveMap.gempty|].
  rewrite fold_left_app, in_app_iff. cbn. rewrite PositiveMapAdditionalFacts.gsspec.
  destruct (PositiveMap.E.eq_dec _ _); [intros [= ->]|]; auto.
Qed.

Lemma same_parities_spec p q : same_parities p q = true <-> p = q.
Proof. now destruct p as [[] []], q as [[] []]. Qed.

Lemma parities_without g rest : parities_of rest = without g (parities_of (g :: rest)).
Proof.
  unfold parities_of, without. change (sum (g :: rest)) with (g + sum rest). cbn [length].
  rewrite Nat2Z.inj_succ, Z.even_succ, Z.negb_odd, Z.even_add, <- Z.negb_even.
  now destruct (Z.even g), (Z.even (sum rest)).
Qed.

Section Soundness.
  Variables (t : table) (crashes : crash_model) (b : bound).
  Variables (joined : PositiveMap.t joined_state) (splits : PositiveMap.t split_state) (lowest_rank : Z).
  Hypotheses (phi_not_negative : 0 <= phi t) (factor_not_negative : 0 <= factor b) (divisor_positive : 0 < divisor b).
  Hypothesis joined_checked : forall k s, PositiveMap.find k joined = Some s -> check_joined t crashes b joined s = true.
  Hypothesis splits_checked :
    forall k s, PositiveMap.find k splits = Some s -> check_split t crashes b joined splits lowest_rank s = true.

  Notation within := (within t crashes (divisor b)).

  Lemma has_joined_spec budget f : has_joined t joined budget f = true ->
    exists g rank, image false 0 g f /\ 0 <= rank <= budget /\ check_joined t crashes b joined (Joined g rank) = true.
  Proof.
    unfold has_joined. destruct (PositiveMap.find _ _) as [[g rank]|] eqn:found; [|easy]. cbn [robots joined_rank].
    intros [[same ?]%andb_prop ?]%andb_prop. exists g, rank.
    split; [now apply image_same, same_set_spec|]. split; [lia|eauto].
  Qed.

  Lemma gathered_sound n : forall f, has_joined t joined 0 f = true -> stays t crashes n 0 f.
  Proof.
    induction n as [|n IH]; intros f (g & rank & Himage & ? & checked)%has_joined_spec;
      replace rank with 0 in checked by lia; apply andb_prop in checked as [on_zero closed];
      rewrite forallb_forall in on_zero, closed; apply (stays_image t crashes _ _ 0 _ _ _ Himage);
      (split; [intros r ?%on_zero; lia|]); [easy|].
    intros g' (listed & ? & Himage')%successors_complete. apply (stays_image t crashes _ _ 0 _ _ _ Himage'). auto.
  Qed.

  Lemma joined_image budget f :
    (forall g, has_joined t joined budget g = true -> within budget g) ->
    has_joined_image t joined budget f = true -> within budget f.
  Proof.
    intros sound [Hf%sound|Hf%sound]%orb_prop;
      repeat (eapply within_image in Hf; [|apply image_back, image_map]); exact Hf.
  Qed.

  Lemma joined_sound budget : forall f, has_joined t joined budget f = true -> within budget f.
  Proof.
    induction budget as [budget IH] using (well_founded_induction (Z.lt_wf 0)). intros f listed.
    destruct (has_joined_spec _ _ listed) as (g & rank & Himage & ? & checked).
    apply within_image with (2 := Himage). unfold check_joined in checked. destruct (Z.eqb_spec rank 0).
    - apply andb_prop in checked as [on_zero closed]. rewrite forallb_forall in on_zero, closed.
      apply already with 0; [lia|]. intros [|n]; (split; [intros r ?%on_zero; lia|]); [easy|].
      intros g' (? & ? & Himage')%successors_complete.
      apply (stays_image t crashes _ _ 0 _ _ _ Himage'), gathered_sound. auto.
    - apply within_more with rank; [|lia]. apply later. intros g' (? & ? & Himage')%successors_complete.
      rewrite forallb_forall in checked. apply within_image with (2 := Himage'), joined_image; [|auto].
      intros h Hh. destruct (has_joined_spec _ _ Hh) as (? & ? & _ & ? & _). apply IH; [lia|easy].
  Qed.

  (** The claim that is made for each middle of a split state with this budget. *)
  Definition split_gathers (budget : Z) (gaps : list Z) : Prop :=
    forall l r, has_split_image t splits lowest_rank budget l (parities_of gaps) r = true ->
    within (budget + factor b * sum gaps) (fill t l gaps r).

  (** A round lowers the budget, and a reveal shortens the middle by more than it raises the budget. *)
  Definition measure (budget : Z) (gaps : list Z) : Z := budget - lowest_rank + (factor b + 1) * sum gaps.

  Lemma checked_split_sound s gaps :
    check_split t crashes b joined splits lowest_rank s = true ->
    is_middle (widest_gap t) gaps -> parities s = parities_of gaps ->
    (forall budget gaps', is_middle (widest_gap t) gaps' -> measure budget gaps' < measure (split_rank s) gaps ->
      split_gathers budget gaps') ->
    within (split_rank s + factor b * sum gaps) (fill t (left_end s) gaps (right_end s)).
  Proof.
    unfold measure. destruct s as [[] l p r rank]; cbn [check_split parities split_rank left_end right_end];
      intros checked Hgaps -> IH.
    - apply andb_prop in checked as [safe listed]. rewrite forallb_forall in listed.
      apply later. intros f' Hstep.
      destruct (next_ends_complete _ _ _ phi_not_negative _ _ _ _ safe Hgaps Hstep) as (l' & r' & Hnext%listed & Himage).
      apply within_image with (2 := Himage). apply IH in Hnext; [|easy|lia]. apply within_more with (1 := Hnext). lia.
    - destruct gaps as [|g rest], Hgaps as [? Hgaps]; [easy|]. inversion_clear Hgaps.
      rewrite forallb_forall in checked. specialize (checked g ltac:(apply in_range; lia)).
      apply andb_prop in checked as [revealed join]. change (sum (g :: rest)) with (g + sum rest) in *.
      destruct rest as [|g' rest].
      + rewrite (proj2 (same_parities_spec _ _) eq_refl) in join. change (sum []) with 0. rewrite Z.add_0_r.
        apply joined_image; [apply joined_sound|easy].
      + rewrite <- parities_without in revealed. apply IH in revealed; [|easy|lia].
        apply within_image with (2 := fill_reveal t l g _ r), within_more with (1 := revealed). lia.
  Qed.

  Lemma split_sound size : forall budget gaps,
    is_middle (widest_gap t) gaps -> measure budget gaps < Z.of_nat size -> split_gathers budget gaps.
  Proof.
    induction size as [size IH] using lt_wf_ind. intros budget.
    assert (as_listed : forall gaps l r, is_middle (widest_gap t) gaps -> measure budget gaps < Z.of_nat size ->
      has_split t splits lowest_rank budget l (parities_of gaps) r = true ->
      within (budget + factor b * sum gaps) (fill t l gaps r)).
    { intros gaps l r Hgaps Hsize. unfold has_split. destruct (PositiveMap.find _ _) as [s|] eqn:found; [|easy].
      intros [[[[left right]%andb_prop ?%same_parities_spec]%andb_prop ?]%andb_prop ?]%andb_prop.
      apply within_image with (2 := fill_same t _ _ gaps _ _ (same_set_spec _ _ left) (same_set_spec _ _ right)).
      apply within_more with (split_rank s + factor b * sum gaps); [|lia]. apply checked_split_sound; eauto.
      pose proof (middle_length _ _ Hgaps). intros budget' gaps' ? ?. apply (IH (pred size)); unfold measure in *; try easy; nia. }
    intros gaps Hgaps ? l r [listed|listed]%orb_prop; [now apply as_listed|].
    destruct (fill_swap t l gaps r) as [shift Himage]. apply within_image with (2 := Himage). rewrite <- sum_rev.
    apply as_listed; [now apply middle_rev| |]; unfold measure, parities_of; now rewrite sum_rev, ?rev_length.
  Qed.

  Lemma start_sound start : check_starts t b splits lowest_rank = true -> is_start t start ->
    within (factor b * M_of start + addend b) start.
  Proof.
    intros checked Hstart. destruct (start_image t start Hstart) as [shift Himage].
    apply within_image with (2 := Himage), within_more with (factor b + addend b + factor b * sum (gaps start));
      [|unfold M_of; lia].
    apply (split_sound (S (Z.to_nat (measure (factor b + addend b) (gaps start))))); [now apply start_middle|lia|].
    apply (proj1 (forallb_forall _ _) checked), filter_In. split; [|now apply start_parities].
    destruct (parities_of _) as [[] []]; cbn; auto.
  Qed.
End Soundness.

Theorem check_sound t crashes b c : check t crashes b c = true -> always_gathers t crashes b.
Proof.
  unfold check. intros [[[[? ?]%andb_prop joined]%andb_prop splits]%andb_prop starts]%andb_prop.
  rewrite forallb_forall in joined, splits. intros start adversary Hstart allowed.
  assert (gathers : within t crashes (divisor b) (factor b * M_of start + addend b) start).
  { eapply start_sound; try eassumption; try lia; [destruct Hstart as (_ & ? & _); lia| |];
      eauto using found_in_index. }
  destruct (run_gathers _ _ _ _ allowed _ _ _ gathers 0%nat (represents_itself start)) as (n & x & ? & ?).
  exists n, x. split; [lia|easy].
Qed.
