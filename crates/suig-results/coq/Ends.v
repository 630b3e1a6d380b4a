(** * Two ends with unknown nodes between them, for all large phi

    Each end has coordinates of its own: its innermost node is 0, and the numbers rise outward. The middle is the list of
    its occupied nodes, which lie strictly between the innermost nodes [lo] and [hi] of the two ends. *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry Choices Middle Gaps Sight.

Definition is_hidden (lo : Z) (hidden : list Z) (hi : Z) : Prop :=
  lo < hi /\ NoDup hidden /\ forall y, In y hidden -> lo < y < hi.

(** Whether M and O are odd, if the middle and a robot on each innermost node are read as a start. *)
Definition hidden_parities (lo : Z) (hidden : list Z) (hi : Z) : bool * bool :=
  (Z.even (hi - lo), Z.odd (Z.of_nat (length hidden))).

(** Each way to take one member of every list. *)
Fixpoint selections {A} (lists : list (list A)) : list (list A) :=
  match lists with
  | [] => [[]]
  | first :: rest => let others := selections rest in flat_map (fun x => map (cons x) others) first
  end.

Lemma in_selections {A B} (pick : A -> B) options l :
  (forall x, In x l -> In (pick x) (options x)) -> In (map pick l) (selections (map options l)).
Proof.
  induction l as [|x l IH]; intros all; [now left|]. apply in_flat_map. exists (pick x).
  split; [|apply (in_map (cons _)), IH]; auto with datatypes.
Qed.

Section Ends.
  Variables (folded : table) (depth margin : Z) (crashes : crash_model).

  Definition whole (l : frame) (lo : Z) (hidden : list Z) (hi : Z) (r : frame) : frame :=
    map (moved true lo) l ++ map (untouched folded) hidden ++ map (moved false hi) r.

  Lemma in_whole l lo hidden hi r x c k : In (Robot x c k) (whole l lo hidden hi r) <->
    In (Robot (lo - x) c k) l \/ (In x hidden /\ c = first_color folded /\ k = false) \/ In (Robot (x - hi) c k) r.
  Proof.
    unfold whole. rewrite !in_app_iff, !in_moved, in_map_iff.
    replace (moved_back true lo _) with (Robot (lo - x) c k) by same_robot.
    replace (moved_back false hi _) with (Robot (x - hi) c k) by same_robot.
    apply or_iff_compat_l, or_iff_compat_r. split; [now intros (? & [= -> <- <-] & ?)|intros (? & -> & ->); now exists x].
  Qed.

  Lemma whole_swap l lo hidden hi r : image true 0 (whole r (- hi) (map Z.opp hidden) (- lo) l) (whole l lo hidden hi r).
  Proof.
    intros [x c k]. cbv [moved place node light crashed]. rewrite !in_whole.
    replace (- hi - x) with (- x + 0 - hi) by lia. replace (x - - lo) with (lo - (- x + 0)) by lia.
    assert (In x (map Z.opp hidden) <-> In (- x + 0) hidden); [|tauto].
    rewrite in_map_iff, Z.add_0_r. split; [intros (y & <- & ?); now rewrite Z.opp_involutive|exists (- x); split; [lia|easy]].
  Qed.

  Lemma hidden_swap lo hidden hi : is_hidden lo hidden hi -> is_hidden (- hi) (map Z.opp hidden) (- lo).
  Proof.
    intros (? & distinct & between). split; [lia|]. split.
    - apply (NoDup_map_inv Z.opp). now rewrite map_map, (map_ext _ id Z.opp_involutive), map_id.
    - intros ? (y & <- & ?%between)%in_map_iff. lia.
  Qed.

  (** The left end takes the next node, with the robots [cell] on it. *)
  Lemma whole_reveal l lo hidden hidden' hi r cell :
    (forall x c k, In x hidden /\ c = first_color folded /\ k = false <->
      In (Robot (lo + 1 - x) c k) cell \/ In x hidden' /\ c = first_color folded /\ k = false) ->
    image false 0 (whole (cell ++ shifted 1 l) (lo + 1) hidden' hi r) (whole l lo hidden hi r).
  Proof.
    intros same. apply image_same. intros [x c k]. rewrite !in_whole, in_app_iff, (same x c k). unfold shifted. rewrite in_moved.
    replace (moved_back false 1 _) with (Robot (lo - x) c k) by same_robot. tauto.
  Qed.

  Lemma whole_join l lo r : image false lo (whole l 0 [] 1 r) (whole l lo [] (lo + 1) r).
  Proof.
    intros [x c k]. cbv [moved place node light crashed]. rewrite !in_whole.
    replace (lo - (x + lo)) with (0 - x) by lia. replace (x + lo - (lo + 1)) with (x - 1) by lia. cbn [In]. tauto.
  Qed.

  (** ** Rounds *)

  Definition is_ready (e : frame) : bool :=
    is_outward e && is_visible folded e && existsb (fun r => depth <=? node r) e &&
    forallb (fun r => (depth <=? node r) || Ascii.eqb (light r) (first_color folded)) e.

  (** All that a round may make of a whole set, or of an end. *)
  Definition next_parts (is_an_end : bool) (e : frame) : list frame :=
    flat_map (choices crashes) (selections (map (options folded depth margin is_an_end e) e)).

  (** On the inner side of an end there is always somebody. *)
  Definition keeps_gaps (is_an_end : bool) (e e' : frame) : bool :=
    let nodes := map node e' in
    forallb (fun r => let x := node r in
      if existsb (Z.eqb x) nodes then true else
      existsb (fun a => existsb (fun b => (a <=? x) && (x <=? b) && (b - a <=? depth + 1)) nodes) nodes ||
      (negb is_an_end && forallb (Z.ltb x) nodes) || forallb (fun y => y <? x) nodes) e.

  Variables (phi : Z) (t : table).
  Hypotheses (depth_positive : 1 <= depth) (margin_not_negative : 0 <= margin) (large : depth + 1 + margin <= phi).
  Hypothesis folds : forall f r, decide t (view_of t f r) =
    decide folded (View (light r) (colors_on folded f (node r))
      (seen folded depth phi f true (node r)) (seen folded depth phi f false (node r))).

  Notation narrow := (has_narrow_gaps (phi - margin)).

  Lemma keeps_gaps_spec is_an_end e e' f' r : keeps_gaps is_an_end e e' = true -> In r e ->
    (forall z, In z e' -> In z f') -> (forall z, In z f' -> In z e' \/ is_an_end = true /\ node z < node r) ->
    is_bridged (depth + 1) f' (node r).
  Proof.
    intros kept Hr sub others. apply (proj1 (forallb_forall _ _) kept) in Hr. cbv zeta in Hr.
    destruct (existsb (Z.eqb _) _) eqn:stays.
    { apply existsb_exists in stays as (? & (a & <- & ?%sub)%in_map_iff & ?). left. exists a, a. intuition lia. }
    apply orb_prop in Hr as [[bridge|[closed outside]%andb_prop]%orb_prop|outside].
    - apply existsb_exists in bridge as (? & (a & <- & ?%sub)%in_map_iff & (? & (b & <- & ?%sub)%in_map_iff & ?)%existsb_exists).
      left. exists a, b. intuition lia.
    - right. left. intros z [Hz%(in_map node)%(proj1 (forallb_forall _ _) outside)|[-> _]]%others; [lia|easy].
    - right. right. intros z [Hz%(in_map node)%(proj1 (forallb_forall _ _) outside)|]%others; lia.
  Qed.

  Lemma image_of_back flip shift f : image flip shift (map (moved_back flip shift) f) f.
  Proof. intros r. unfold moved_back. rewrite in_moved. unfold moved_back. destruct flip; now rewrite ?Z.opp_involutive. Qed.

  (** What a round makes of a part [e] of the set [f], whose own coordinates are given by [flip] and [shift]. *)
  Lemma next_part_complete is_an_end flip shift e f f' :
    is_visible folded f = true -> narrow f -> step t crashes f f' ->
    is_part folded depth is_an_end e (map (moved_back flip shift) f) ->
    exists e', In e' (next_parts is_an_end e) /\ forall r', In r' e' <->
      (exists r, In r e /\ In (moved flip shift r') (outcomes t f (moved flip shift r))) /\ In (moved flip shift r') f'.
  Proof.
    intros visible Hnarrow Hstep part. pose proof (image_of_back flip shift f) as Himage. set (g := map _ f) in *.
    destruct (choice_for_part t crashes flip shift e (outcomes t g) f f' Hstep) as (e' & ? & He').
    { intros r [?%Himage _]%part. split; [easy|now apply outcomes_image]. }
    exists e'. split.
    - apply in_flat_map. eexists. split; [|eassumption]. apply in_selections. intros r ?.
      apply (options_complete folded depth margin phi); try easy; [|now apply narrow_image with (1 := Himage)].
      apply forallb_forall. intros z Hz%Himage. exact (proj1 (forallb_forall _ _) visible _ Hz).
    - intros r'. rewrite He', in_flat_map. apply and_iff_compat_r.
      split; intros (r & ? & ?); exists r; (split; [easy|]); now apply (outcomes_image t _ _ _ _ r Himage).
  Qed.

  Lemma unmoved r : moved false 0 r = r.
  Proof. same_robot. Qed.

  Theorem next_whole_complete f f' : is_visible folded f = true -> narrow f -> step t crashes f f' ->
    exists g, In g (next_parts false f) /\ image false 0 g f' /\ (keeps_gaps false f g = true -> narrow f').
  Proof.
    intros visible Hnarrow Hstep. destruct (next_part_complete false false 0 f f f') as (g & ? & Hg); try easy.
    { split; try easy. intros r. rewrite (image_of_back false 0 f r), unmoved. now split. }
    assert (same : forall r, In r g <-> In r f').
    { intros r'. rewrite Hg. setoid_rewrite unmoved. split; [easy|]. split; [now apply Hstep|easy]. }
    exists g. split; [easy|]. split; [now apply image_same|]. intros kept.
    apply (round_keeps_gaps t crashes (depth + 1) _ f); try easy; [lia|].
    intros r ?. apply (keeps_gaps_spec false f g); try easy; intros z ?%same; auto.
  Qed.

  Lemma ready_spec e : is_ready e = true ->
    (forall x c k, In (Robot x c k) e ->
      0 <= x /\ among (first_color folded :: other_colors folded) c = true /\ (x < depth -> c = first_color folded)) /\
    exists x c k, In (Robot x c k) e /\ depth <= x.
  Proof.
    unfold is_ready, is_outward, is_visible. rewrite !andb_true_iff, !forallb_forall, existsb_exists.
    intros [[[outward visible] ([x c k] & ? & deep)] quiet]. split; [|exists x, c, k; cbn in deep; split; [easy|lia]].
    intros y d j Hin. specialize (outward _ Hin). specialize (visible _ Hin). specialize (quiet _ Hin). cbn [node light] in *.
    apply orb_prop in quiet as [|?%Ascii.eqb_eq]; intuition lia.
  Qed.

  Section Round.
    Variables (l r : frame) (lo hi : Z) (hidden : list Z).
    Hypotheses (left_ready : is_ready l = true) (right_ready : is_ready r = true) (Hhidden : is_hidden lo hidden hi).

    Let f := whole l lo hidden hi r.

    (** Opens a hypothesis that a robot is in the whole set, and adds what is known of its part. *)
    Ltac locate H :=
      apply in_whole in H as [H|[(H & -> & ->)|H]];
      [pose proof (proj1 (ready_spec l left_ready) _ _ _ H)|pose proof (proj2 (proj2 Hhidden) _ H)
      |pose proof (proj1 (ready_spec r right_ready) _ _ _ H)];
      pose proof (proj1 Hhidden).

    Lemma whole_is_visible : is_visible folded f = true.
    Proof. apply forallb_forall. intros [x c k] H. locate H; try easy. cbn. now rewrite Ascii.eqb_refl. Qed.

    Lemma whole_is_quiet z : In z f -> lo - depth < node z < hi + depth -> light z = first_color folded.
    Proof.
      destruct z as [x c k]. intros H ?. cbn [node light] in *.
      locate H; try easy; match goal with known : 0 <= _ /\ _ |- _ => apply known end; lia.
    Qed.

    Lemma whole_goes_on : (exists z, In z f /\ node z <= lo - depth) /\ (exists z, In z f /\ hi + depth <= node z).
    Proof.
      destruct (ready_spec l left_ready) as (_ & x & c & k & ? & ?), (ready_spec r right_ready) as (_ & y & d & j & ? & ?).
      split; [exists (Robot (lo - x) c k)|exists (Robot (y + hi) d j)]; (split; [apply in_whole|cbn; lia]).
      - left. now replace (lo - (lo - x)) with x by lia.
      - do 2 right. now rewrite Z.add_simpl_r.
    Qed.

    Lemma end_is_part (flip : bool) :
      is_part folded depth true (if flip then l else r) (map (moved_back flip (if flip then lo else hi)) f).
    Proof.
      pose proof (image_of_back flip (if flip then lo else hi) f) as Himage. pose proof (proj1 Hhidden). split.
      - intros [x c k]. rewrite (Himage _). destruct flip; cbv [moved place node light crashed]; split.
        + intros Hin. split; [apply in_whole; left; now replace (lo - _) with x by lia|].
          now apply (ready_spec l left_ready) in Hin.
        + intros [Hin ?%(fun H => H eq_refl)]. locate Hin; [now replace x with (lo - (- x + lo)) by lia|lia..].
        + intros Hin. split; [apply in_whole; do 2 right; now rewrite Z.add_simpl_r|].
          now apply (ready_spec r right_ready) in Hin.
        + intros [Hin ?%(fun H => H eq_refl)]. locate Hin; [lia..|now rewrite Z.add_simpl_r in Hin].
      - intros _ z Hz%Himage ?. apply whole_is_quiet in Hz; [easy|]. destruct flip; cbn; unfold place; lia.
      - intros _. destruct whole_goes_on as [(a & ? & ?) (b & ? & ?)].
        destruct flip; [exists (moved_back true lo b)|exists (moved_back false hi a)];
          (split; [now apply in_map|cbn; unfold place; lia]).
    Qed.

    Hypotheses (rests : Sight.middle_rests folded depth margin = true) (Hnarrow : narrow f).

    Lemma hidden_rests y : In y hidden -> outcomes t f (untouched folded y) = [untouched folded y].
    Proof.
      intros Hy. pose proof (proj2 (proj2 Hhidden) _ Hy). apply (middle_outcomes folded depth margin phi); try easy.
      - apply whole_is_visible.
      - apply in_whole. auto.
      - intros z ? ?. apply whole_is_quiet; [easy|lia].
      - destruct whole_goes_on as [(a & ? & ?) (b & ? & ?)]. intros []; [exists a|exists b]; (split; [easy|cbn; lia]).
    Qed.

    Theorem next_ends_complete f' : step t crashes f f' ->
      exists l' r', In l' (next_parts true l) /\ In r' (next_parts true r) /\
        forall z, In z (whole l' lo hidden hi r') <-> In z f'.
    Proof.
      intros Hstep.
      destruct (next_part_complete true true lo l f f' whole_is_visible Hnarrow Hstep (end_is_part true)) as (l' & ? & Hl').
      destruct (next_part_complete true false hi r f f' whole_is_visible Hnarrow Hstep (end_is_part false)) as (r' & ? & Hr').
      exists l', r'. do 2 (split; [easy|]). destruct Hstep as [lost added _]. intros z. unfold whole at 1.
      rewrite !in_app_iff, !in_moved, Hl', Hr', !moved_back_again, in_map_iff. split.
      - intros [[]|[(y & <- & Hy)|[]]]; try easy. destruct (lost (untouched folded y)) as (z & Hz & ?); [apply in_whole; auto|].
        rewrite hidden_rests in Hz by easy. now destruct Hz as [<-|[]].
      - intros Hz. destruct (added z Hz) as (z0 & Hz0 & outcome). unfold f, whole in Hz0. rewrite !in_app_iff, !in_map_iff in Hz0.
        destruct Hz0 as [(y & <- & ?)|[(y & <- & ?)|(y & <- & ?)]]; [left; eauto| |do 2 right; eauto].
        rewrite hidden_rests in outcome by easy. destruct outcome as [<-|[]]. eauto.
    Qed.

    Lemma ends_keep_gaps l' r' : is_outward l' = true -> is_outward r' = true ->
      keeps_gaps true l l' = true -> keeps_gaps true r r' = true ->
      forall z, In z f -> is_bridged (depth + 1) (whole l' lo hidden hi r') (node z).
    Proof.
      intros left_outward right_outward left_kept right_kept z Hz.
      assert (of_end : forall (flip : bool) y, In y (if flip then l else r) ->
        is_bridged (depth + 1) (whole l' lo hidden hi r') (place flip (if flip then lo else hi) (node y))).
      { intros flip y Hy. pose proof (image_of_back flip (if flip then lo else hi) (whole l' lo hidden hi r')) as Himage.
        apply bridged_image with (1 := Himage), (keeps_gaps_spec true (if flip then l else r) (if flip then l' else r'));
          [now destruct flip|easy| |].
        - intros u ?. apply Himage, in_app_iff. rewrite in_app_iff. destruct flip; auto using in_map.
        - assert (0 <= node y) by now apply (end_is_part flip) in Hy as [_ ?]; auto.
          pose proof (proj1 Hhidden).
          intros [x c k] [Hin|[[?%Hhidden _]|Hin]]%Himage%in_whole; destruct flip; cbv [place] in *; cbn [node light crashed] in *;
            try (right; split; [easy|lia]).
          + left. now replace x with (lo - (- x + lo)) by lia.
          + apply (is_outward_spec _ _ left_outward) in Hin. cbn [node] in Hin. right. split; [easy|lia].
          + apply (is_outward_spec _ _ right_outward) in Hin. cbn [node] in Hin. right. split; [easy|lia].
          + left. now rewrite Z.add_simpl_r in Hin. }
      unfold f, whole in Hz. rewrite !in_app_iff, !in_map_iff in Hz.
      destruct Hz as [(y & <- & ?)|[(y & <- & ?)|(y & <- & ?)]]; [now apply (of_end true)| |now apply (of_end false)].
      left. exists (untouched folded y), (untouched folded y). unfold untouched. rewrite in_whole. cbn [node]. intuition lia.
    Qed.
  End Round.
End Ends.
