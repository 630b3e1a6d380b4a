(** * The checker for all large phi, and its soundness

    Its certificates have the form of those for one phi. A reveal takes one node, and no state mentions phi. *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry Choices Middle Starts Checker Soundness Gaps Sight Ends.

Section Checker.
  Variables (folded : table) (depth margin : Z) (crashes : crash_model) (b : bound).

  Notation next_parts := (next_parts folded depth margin crashes).

  Section Listed.
    Variables (joined : PositiveMap.t joined_state) (splits : PositiveMap.t split_state) (lowest_rank : Z).

    Notation has_split_image := (has_split_image folded splits lowest_rank).

    Definition check_joined '(Joined f rank) : bool :=
      is_visible folded f && (if rank =? 0 then forallb (fun r => node r =? 0) f else true) &&
      forallb (fun f' =>
        keeps_gaps depth false f f' &&
        if rank =? 0 then has_joined folded joined 0 f' else has_joined_image folded joined (rank - divisor b) f')
      (next_parts false f).

    Definition check_split '(Split next l (odd_M, odd_O) r rank) : bool :=
      match next with
      | Round =>
          let lefts := next_parts true l in
          let rights := next_parts true r in
          let is_sound e := fun e' => is_outward e' && keeps_gaps depth true e e' in
          is_ready folded depth l && is_ready folded depth r && forallb (is_sound l) lefts && forallb (is_sound r) rights &&
          forallb (fun '(l', r') =>
            (* The two ends share no node, so robots crash in at most one of them. *)
            if existsb crashed l' && existsb crashed r' then true else has_split_image (rank - divisor b) l' (odd_M, odd_O) r')
          (list_prod lefts rights)
      | Reveal =>
          has_split_image (rank + factor b) (shifted 1 l) (negb odd_M, odd_O) r &&
          has_split_image (rank + factor b) (untouched folded 0 :: shifted 1 l) (negb odd_M, negb odd_O) r &&
          if odd_M || odd_O then true else has_joined_image folded joined (rank + factor b) (whole folded l 0 [] 1 r)
      end.
  End Listed.

  (** [starts] lists the parities that a start may have. *)
  Definition check_large (starts : list (bool * bool)) (c : certificate) : bool :=
    let joined := index (fun s => joined_key folded (robots s)) (joined_states c) in
    let splits := index (fun s => split_key folded (left_end s) (parities s) (right_end s)) (split_states c) in
    let lowest_rank := fold_left (fun lowest s => Z.min lowest (split_rank s)) (split_states c) 0 in
    (0 <=? factor b) && (0 <? divisor b) && middle_rests folded depth margin &&
    forallb (check_joined joined) (joined_states c) &&
    forallb (check_split joined splits lowest_rank) (split_states c) &&
    forallb (fun p => has_split_image folded splits lowest_rank (factor b + addend b) (anchor folded) p (anchor folded)) starts.

  Variables (phi : Z) (t : table).
  Hypotheses (depth_positive : 1 <= depth) (margin_not_negative : 0 <= margin) (large : depth + 1 + margin <= phi).
  Hypothesis folds : forall f r, decide t (view_of t f r) =
    decide folded (View (light r) (colors_on folded f (node r))
      (seen folded depth phi f true (node r)) (seen folded depth phi f false (node r))).

  Notation narrow := (has_narrow_gaps (phi - margin)).
  Notation whole := (whole folded).

  (** A listed state stands only for those of its sets that have the invariant. *)
  Definition gathers_in (budget : Z) (f : frame) : Prop := narrow f -> within t crashes (divisor b) budget f.

  Lemma gathers_image flip shift budget more f g :
    image flip shift f g -> gathers_in budget f -> budget <= more -> gathers_in more g.
  Proof.
    intros Himage gathers ? ?. apply within_image with (2 := Himage), within_more with budget; [|easy].
    now apply gathers, narrow_image with (1 := Himage).
  Qed.

  Section Soundness.
    Variables (joined : PositiveMap.t joined_state) (splits : PositiveMap.t split_state) (lowest_rank : Z).
    Hypotheses (factor_not_negative : 0 <= factor b) (divisor_positive : 0 < divisor b).
    Hypothesis rests : middle_rests folded depth margin = true.
    Hypothesis joined_checked : forall k s, PositiveMap.find k joined = Some s -> check_joined joined s = true.
    Hypothesis splits_checked : forall k s, PositiveMap.find k splits = Some s -> check_split joined splits lowest_rank s = true.

    Lemma has_joined_spec budget f : has_joined folded joined budget f = true -> exists g rank,
      image false 0 g f /\ 0 <= rank <= budget /\ (rank = 0 -> all_on 0 g) /\
      forall g', narrow g -> step t crashes g g' -> narrow g' /\ exists listed, image false 0 listed g' /\
        (if rank =? 0 then has_joined folded joined 0 listed else has_joined_image folded joined (rank - divisor b) listed) = true.
    Proof.
      unfold has_joined at 1. destruct (PositiveMap.find _ _) as [[g rank]|] eqn:found; [|easy]. cbn [robots joined_rank].
      intros [[same ?]%andb_prop ?]%andb_prop. exists g, rank.
      apply joined_checked, andb_prop in found as [[visible on_zero]%andb_prop listed].
      split; [now apply image_same, same_set_spec|]. split; [lia|]. split.
      - intros -> r ?%(proj1 (forallb_forall _ _) on_zero). lia.
      - intros g' ? ?. destruct (next_whole_complete folded depth margin crashes phi t) with (f := g) (f' := g')
          as (h & [? ?]%(proj1 (forallb_forall _ _) listed)%andb_prop & ? & ?); eauto.
    Qed.

    Lemma gathered_sound n : forall f, has_joined folded joined 0 f = true -> narrow f -> stays t crashes n 0 f.
    Proof.
      induction n as [|n IH]; intros f (g & rank & Himage & ? & on_zero & next)%has_joined_spec ?%(narrow_image _ _ _ _ _ Himage);
        replace rank with 0 in * by lia; apply (stays_image t crashes _ _ 0 _ _ _ Himage); (split; [auto|]); [easy|].
      intros g' (? & listed & Himage' & ?)%next; [|easy].
      apply (stays_image t crashes _ _ 0 _ _ _ Himage'), IH; [easy|]. now apply narrow_image with (1 := Himage').
    Qed.

    Lemma joined_image budget f : (forall g, has_joined folded joined budget g = true -> gathers_in budget g) ->
      has_joined_image folded joined budget f = true -> gathers_in budget f.
    Proof.
      intros sound [Hf%sound|Hf%sound]%orb_prop;
        repeat (eapply gathers_image in Hf; [|apply image_back, image_map|apply Z.le_refl]); exact Hf.
    Qed.

    Lemma joined_sound budget : forall f, has_joined folded joined budget f = true -> gathers_in budget f.
    Proof.
      induction budget as [budget IH] using (well_founded_induction (Z.lt_wf 0)).
      intros f (g & rank & Himage & ? & on_zero & next)%has_joined_spec.
      apply gathers_image with (1 := Himage) (budget := rank); [|lia]. intros ?. destruct (Z.eqb_spec rank 0).
      - apply already with 0; [lia|]. intros [|n]; (split; [auto|]); [easy|].
        intros g' (? & listed & Himage' & ?)%next; [|easy].
        apply (stays_image t crashes _ _ 0 _ _ _ Himage'), gathered_sound; [easy|]. now apply narrow_image with (1 := Himage').
      - apply later. intros g' (Hnarrow & listed & Himage' & ?)%next; [|easy]. revert Hnarrow.
        apply gathers_image with (1 := Himage') (3 := Z.le_refl _), joined_image; [|easy].
        intros h Hh. destruct (has_joined_spec _ _ Hh) as (? & ? & _ & ? & _). apply IH; [lia|easy].
    Qed.

    (** The claim that is made for each middle of a split state with this budget. *)
    Definition split_gathers (budget lo : Z) (hidden : list Z) (hi : Z) : Prop :=
      forall l r, has_split_image folded splits lowest_rank budget l (hidden_parities lo hidden hi) r = true ->
      gathers_in (budget + factor b * (hi - lo)) (whole l lo hidden hi r).

    Definition measure (budget length : Z) : Z := budget - lowest_rank + (factor b + 1) * length.

    Lemma checked_split_sound s lo hidden hi :
      check_split joined splits lowest_rank s = true -> is_hidden lo hidden hi -> parities s = hidden_parities lo hidden hi ->
      (forall budget lo' hidden', is_hidden lo' hidden' hi -> measure budget (hi - lo') < measure (split_rank s) (hi - lo) ->
        split_gathers budget lo' hidden' hi) ->
      gathers_in (split_rank s + factor b * (hi - lo)) (whole (left_end s) lo hidden hi (right_end s)).
    Proof.
      unfold measure. destruct s as [[] l [odd_M odd_O] r rank]; cbn [check_split parities split_rank left_end right_end];
        intros checked Hhidden Hparities IH.
      - apply andb_prop in checked as [[[[left_ready right_ready]%andb_prop lefts]%andb_prop rights]%andb_prop listed].
        rewrite forallb_forall in lefts, rights, listed. intros Hnarrow. apply later. intros f' Hstep.
        destruct (next_ends_complete folded depth margin crashes phi t) with (l := l) (r := r) (lo := lo) (hi := hi) (hidden := hidden) (f' := f')
          as (l' & r' & Hl' & Hr' & same); try easy.
        specialize (listed _ (in_prod _ _ _ _ Hl' Hr')). cbv beta iota in listed.
        apply lefts, andb_prop in Hl' as [left_outward ?]. apply rights, andb_prop in Hr' as [right_outward ?].
        destruct (existsb crashed l' && existsb crashed r') eqn:both_crash.
        { apply andb_prop in both_crash as [(x & Hx & ?)%existsb_exists (y & Hy & ?)%existsb_exists].
          destruct (step_allowed _ _ _ _ Hstep (moved true lo x) (moved false hi y)) as [_ one_node]; try easy;
            try (apply same, in_app_iff; rewrite in_app_iff; auto using in_map).
          apply is_outward_spec in Hx, Hy; try easy. destruct Hhidden. cbn in one_node. unfold place in one_node. lia. }
        rewrite Hparities in listed. apply IH in listed; [|easy|lia].
        apply (gathers_image _ _ _ _ _ _ (image_same _ _ same) listed); [lia|].
        apply (round_keeps_gaps t crashes (depth + 1) _ _ _ Hstep); [lia|easy|]. intros z Hz.
        replace (node z) with (place false 0 (node z)) by apply Z.add_0_r. apply bridged_image with (1 := image_same _ _ same).
        now apply ends_keep_gaps with (l := l) (r := r).
      - apply andb_prop in checked as [[empty occupied]%andb_prop join]. injection Hparities as -> ->.
        destruct Hhidden as (? & distinct & between).
        assert (flips : negb (Z.even (hi - lo)) = Z.even (hi - (lo + 1))).
        { replace (hi - lo) with (Z.succ (hi - (lo + 1))) by lia. now rewrite Z.even_succ, Z.negb_odd. }
        rewrite flips in empty, occupied. destruct (Z.eq_dec hi (lo + 1)) as [->|]; [|destruct (in_dec Z.eq_dec (lo + 1) hidden) as [next|next]].
        + destruct hidden as [|y ?]; [|specialize (between y (or_introl eq_refl)); lia].
          rewrite Z.add_simpl_l in *. apply gathers_image with (1 := whole_join folded l lo r) (budget := rank + factor b); [|lia].
          apply joined_image; [apply joined_sound|easy].
        + apply in_split in next as (p & q & ->). apply NoDup_remove in distinct as [? gone].
          assert (rest : forall y, In y (p ++ lo + 1 :: q) <-> y = lo + 1 \/ In y (p ++ q)).
          { intros y. rewrite !in_app_iff. cbn [In]. intuition. }
          replace (negb (Z.odd _)) with (Z.odd (Z.of_nat (length (p ++ q)))) in occupied
            by now rewrite !app_length; cbn [length]; rewrite Nat.add_succ_r, Nat2Z.inj_succ, Z.odd_succ, Z.negb_even.
          apply (IH _ (lo + 1) (p ++ q)) in occupied; [|split; [lia|]; split; [easy|]|lia].
          * eapply gathers_image; [apply (whole_reveal folded l lo _ (p ++ q) hi r [untouched folded 0])|exact occupied|lia].
            intros x c k. rewrite rest. unfold untouched. cbn [In]. split.
            -- intros ([->|] & -> & ->); [rewrite Z.sub_diag|]; auto.
            -- intros [[[= ? <- <-]|[]]|]; intuition lia.
          * intros y Hy. assert (y <> lo + 1) by congruence. specialize (between y (proj2 (rest y) (or_intror Hy))). lia.
        + apply (IH _ (lo + 1) hidden) in empty; [|split; [lia|]; split; [easy|]|lia].
          * eapply gathers_image; [apply (whole_reveal folded l lo _ hidden hi r [])|exact empty|lia]. cbn [In]. tauto.
          * intros y Hy. assert (y <> lo + 1) by congruence. specialize (between y Hy). lia.
    Qed.

    Lemma split_sound size : forall budget lo hidden hi,
      is_hidden lo hidden hi -> measure budget (hi - lo) < Z.of_nat size -> split_gathers budget lo hidden hi.
    Proof.
      induction size as [size IH] using lt_wf_ind. intros budget.
      assert (as_listed : forall lo hidden hi l r, is_hidden lo hidden hi -> measure budget (hi - lo) < Z.of_nat size ->
        has_split folded splits lowest_rank budget l (hidden_parities lo hidden hi) r = true ->
        gathers_in (budget + factor b * (hi - lo)) (whole l lo hidden hi r)).
      { intros lo hidden hi l r Hhidden Hsize. unfold has_split. destruct (PositiveMap.find _ _) as [s|] eqn:found; [|easy].
        intros [[[[left right]%andb_prop ?%same_parities_spec]%andb_prop ?]%andb_prop ?]%andb_prop.
        apply (gathers_image false 0 (split_rank s + factor b * (hi - lo)) _ (whole (left_end s) lo hidden hi (right_end s))); [| |lia].
        - apply image_same. intros [x c k]. now rewrite !in_whole, (same_set_spec _ _ left), (same_set_spec _ _ right).
        - apply checked_split_sound; eauto. destruct Hhidden.
          intros budget' lo' hidden' ? ?. apply (IH (pred size)); unfold measure in *; try easy; nia. }
      intros lo hidden hi Hhidden ? l r [listed|listed]%orb_prop; [now apply as_listed|].
      apply gathers_image with (1 := whole_swap folded l lo hidden hi r) (budget := budget + factor b * (- lo - - hi)); [|lia].
      apply as_listed; [now apply hidden_swap| |]; unfold hidden_parities; rewrite ?map_length;
        now replace (- lo - - hi) with (hi - lo) by lia.
    Qed.
  End Soundness.

  Hypotheses (same_first_color : first_color t = first_color folded) (assumes_margin : widest_gap t = phi - margin).

  Lemma inner_nodes first last inner : increasing (first :: inner ++ [last]) ->
    is_hidden first inner last /\ sum (distances (first :: inner ++ [last])) = last - first /\
    length (distances (first :: inner ++ [last])) = S (length inner).
  Proof.
    revert first. induction inner as [|y inner IH]; intros first [least sorted].
    - specialize (least last (or_introl eq_refl)). split; [split; [easy|]; split; [constructor|easy]|]. cbn. split; lia.
    - destruct (IH y sorted) as ((? & ? & between) & total & count). specialize (least y (or_introl eq_refl)).
      change (distances (first :: _)) with (y - first :: distances (y :: inner ++ [last])).
      split; [|split; [change (y - first + sum (distances (y :: inner ++ [last])) = last - first); lia|exact (f_equal S count)]].
      split; [lia|]. split; [constructor; [intros ?%between; lia|easy]|]. intros z [<-|?%between]; lia.
  Qed.

  Lemma start_as_whole start : is_start t start -> exists lo hidden hi,
    is_hidden lo hidden hi /\ hi - lo = sum (gaps start) /\ hidden_parities lo hidden hi = parities_of (gaps start) /\
    image false 0 (whole (anchor folded) lo hidden hi (anchor folded)) start.
  Proof.
    intros Hstart. pose proof (proj1 (start_middle t start Hstart)) as nonempty. pose proof (in_occupied start) as nodes.
    pose proof (occupied_increasing start) as sorted. unfold gaps in *.
    destruct (occupied start) as [|lo rest]; [easy|]. destruct rest as [|hi hidden _] using rev_ind; [easy|].
    destruct (inner_nodes lo hi hidden sorted) as (? & total & count). exists lo, hidden, hi.
    do 2 (split; [easy|]). split; [unfold parities_of; now rewrite total, count, Nat2Z.inj_succ, Z.even_succ|].
    apply image_same. intros [x c k]. transitivity (In x (lo :: hidden ++ [hi]) /\ c = first_color folded /\ k = false).
    - rewrite in_whole. unfold anchor, untouched. cbn [In]. rewrite in_app_iff. cbn [In]. split.
      + intros [[[= ? <- <-]|[]]|[|[[= ? <- <-]|[]]]]; intuition lia.
      + intros ([->|[|[->|[]]]] & -> & ->); rewrite ?Z.sub_diag; auto.
    - rewrite nodes, in_map_iff, <- same_first_color. destruct Hstart as [all_untouched _]. split.
      + intros (([y d j] & <- & Hin) & -> & ->). destruct (all_untouched _ Hin). cbn in *. now subst.
      + intros Hin. split; [now exists (Robot x c k)|exact (all_untouched _ Hin)].
  Qed.

  Theorem check_large_sound starts c :
    check_large starts c = true -> (forall p, may_start t p = true -> In p starts) -> always_gathers t crashes b.
  Proof.
    unfold check_large. intros [[[[[? ?]%andb_prop ?]%andb_prop joined]%andb_prop splits]%andb_prop listed]%andb_prop covered.
    rewrite forallb_forall in joined, splits, listed. intros start adversary Hstart allowed.
    assert (gathers : gathers_in (factor b * M_of start + addend b) start).
    { destruct (start_as_whole start Hstart) as (lo & hidden & hi & ? & ? & Hparities & Himage).
      apply gathers_image with (1 := Himage) (budget := factor b + addend b + factor b * (hi - lo)); [|unfold M_of; nia].
      specialize (listed _ (covered _ (start_parities t start Hstart))). rewrite <- Hparities in listed.
      revert listed. match goal with |- context [has_split_image _ _ ?lowest] =>
        eapply (split_sound _ _ lowest) with (size := S (Z.to_nat (measure lowest (factor b + addend b) (hi - lo)))) end;
        try easy; try lia; eauto using found_in_index. }
    unfold gathers_in in gathers. rewrite <- assumes_margin in gathers. specialize (gathers (start_has_narrow_gaps t start Hstart)).
    destruct (run_gathers _ _ _ _ allowed _ _ _ gathers 0%nat (represents_itself start)) as (n & x & ? & ?).
    exists n, x. split; [lia|easy].
  Qed.
End Checker.
