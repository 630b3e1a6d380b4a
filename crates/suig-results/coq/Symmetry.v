(** * Shifts and mirror images

    Robots know neither their node nor left from right, so a set gathers as fast as any shift or mirror image of it. *)

From Suig Require Import Model.
From Suig Require Import Sets.

(** Mirrors a node at 0 if [flip] is set, and then shifts it. *)
Definition place (flip : bool) (shift x : Z) : Z := (if flip then - x else x) + shift.

Definition moved (flip : bool) (shift : Z) (r : robot) : robot :=
  Robot (place flip shift (node r)) (light r) (crashed r).

Definition moved_back (flip : bool) (shift : Z) : robot -> robot := moved flip (if flip then shift else - shift).

Definition shifted (shift : Z) : frame -> frame := map (moved false shift).
Definition mirrored : frame -> frame := map (moved true 0).

(** Proves two robots equal by arithmetic on their nodes. *)
Ltac same_robot :=
  repeat match goal with r : robot |- _ => destruct r end;
  cbv [moved_back moved place node light crashed]; f_equal; lia.

Lemma back_moved flip shift r : moved_back flip shift (moved flip shift r) = r.
Proof. destruct flip; same_robot. Qed.

Lemma moved_back_again flip shift r : moved flip shift (moved_back flip shift r) = r.
Proof. destruct flip; same_robot. Qed.

Lemma in_moved flip shift r f : In r (map (moved flip shift) f) <-> In (moved_back flip shift r) f.
Proof.
  rewrite in_map_iff. split.
  - intros (r' & <- & ?). now rewrite back_moved.
  - eauto using moved_back_again.
Qed.

(** As a set, [g] is what becomes of [f] when it is moved. *)
Definition image (flip : bool) (shift : Z) (f g : frame) : Prop := forall r, In r f <-> In (moved flip shift r) g.

Lemma image_map flip shift f : image flip shift f (map (moved flip shift) f).
Proof. intros r. now rewrite in_moved, back_moved. Qed.

Lemma image_compose flip shift flip' shift' f g h :
  image flip shift f g -> image flip' shift' g h -> image (xorb flip flip') (place flip' shift' shift) f h.
Proof.
  intros first second r. rewrite (first r), (second _).
  now replace (moved flip' shift' _) with (moved (xorb flip flip') (place flip' shift' shift) r)
    by (destruct flip, flip'; cbn [xorb]; same_robot).
Qed.

Lemma decide_mirror t v : decide t (mirror_view v) = let (c, m) := decide t v in (c, opposite m).
Proof.
  unfold decide. replace (mirror_view (mirror_view v)) with v by now destruct v.
  induction (rules t) as [|r rest IH]; [easy|]. cbn [find].
  destruct (enables v r) eqn:as_written, (enables (mirror_view v) r) eqn:as_mirrored; cbn [orb]; try exact IH;
    rewrite as_written, as_mirrored; now destruct (toward r).
Qed.

Lemma view_image t flip shift f g r : image flip shift f g ->
  view_of t g (moved flip shift r) = if flip then mirror_view (view_of t f r) else view_of t f r.
Proof.
  intros Himage.
  assert (same : forall x y, y = place flip shift x -> colors_on t g y = colors_on t f x).
  { intros x y ->. apply colors_on_ext. intros c. split; intros [k ?]; exists k; now apply (Himage (Robot x c k)). }
  destruct flip; cbv [view_of mirror_view own here to_left to_right]; f_equal;
    try (apply map_ext; intros d); apply same; cbv [moved place node]; lia.
Qed.

Lemma outcomes_image t flip shift f g r : image flip shift f g ->
  image flip shift (outcomes t f r) (outcomes t g (moved flip shift r)).
Proof.
  intros Himage r'. rewrite (image_map flip shift _ r'). generalize (moved flip shift r'). clear r'. intros r'.
  unfold outcomes. rewrite (view_image _ _ _ _ _ _ Himage). cbn [moved crashed light].
  destruct (crashed r); [easy|].
  destruct flip; rewrite ?decide_mirror; destruct (decide t (view_of t f r)) as [c m];
    rewrite map_app, !map_map, !in_app_iff.
  - replace (crash_lights (light r) c (opposite m)) with (crash_lights (light r) c m) by now destruct m.
    apply or_iff_compat_r. destruct m; cbn [steps opposite map In]; intuition (subst; auto);
      solve [left; same_robot|right; left; same_robot].
  - apply or_iff_compat_r. erewrite map_ext; [reflexivity|]. intros s. same_robot.
Qed.

Section Rounds.
  Variables (t : table) (crashes : crash_model).

  Lemma step_image flip shift f g g' : image flip shift f g -> step t crashes g g' ->
    exists f', step t crashes f f' /\ image flip shift f' g'.
  Proof.
    intros Himage [lost added allowed].
    assert (Himage' : image flip shift (map (moved_back flip shift) g') g').
    { intros r. unfold moved_back. rewrite in_moved. unfold moved_back. destruct flip; now rewrite ?Z.opp_involutive. }
    eexists. split; [split|exact Himage'].
    - intros r (r' & ? & ?)%Himage%lost. exists (moved_back flip shift r').
      now rewrite (outcomes_image t _ _ _ _ r Himage _), (Himage' _), moved_back_again.
    - intros r' (r & ? & ?)%Himage'%added. exists (moved_back flip shift r).
      now rewrite (outcomes_image t _ _ _ _ _ Himage _), (Himage _), moved_back_again.
    - intros r r' Hr%Himage' Hr'%Himage' ? ?. destruct (allowed _ _ Hr Hr') as [? same]; try easy.
      split; [easy|]. cbn in same. unfold place in same. destruct flip; lia.
  Qed.

  Lemma stays_image flip shift x n : forall f g,
    image flip shift f g -> stays t crashes n x f -> stays t crashes n (place flip shift x) g.
  Proof.
    assert (on_image : forall f g, image flip shift f g -> all_on x f -> all_on (place flip shift x) g).
    { intros f g Himage on_x r. rewrite <- (moved_back_again flip shift r). now intros <-%Himage%on_x. }
    induction n as [|n IH]; intros f g Himage [on_x next]; split; eauto.
    intros g' (f' & ? & ?)%(step_image _ _ _ _ _ Himage). eauto.
  Qed.

  Theorem within_image flip shift cost budget f :
    within t crashes cost budget f -> forall g, image flip shift f g -> within t crashes cost budget g.
  Proof.
    induction 1 as [budget x f|budget f _ IH]; intros g Himage.
    - apply already with (place flip shift x); eauto using stays_image.
    - apply later. intros g' (f' & ? & ?)%(step_image _ _ _ _ _ Himage). eauto.
  Qed.
End Rounds.

Lemma image_back flip shift f g : image flip shift f g -> image flip (if flip then shift else - shift) g f.
Proof. intros Himage r. fold (moved_back flip shift r). now rewrite (Himage _), moved_back_again. Qed.

Lemma image_same f g : (forall r, In r f <-> In r g) -> image false 0 f g.
Proof. intros same r. now replace (moved false 0 r) with r by same_robot. Qed.
