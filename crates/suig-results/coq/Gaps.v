(** * No gap is wider than robots see

    This is the invariant of a proof for all large phi. It holds of every start, and the checker shows that each round
    keeps it. *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry Middle Starts.

(** Between any two robots, every [widest] nodes in a row have a robot. *)
Definition has_narrow_gaps (widest : Z) (f : frame) : Prop :=
  forall a b x, In a f -> In b f -> node a <= x < node b -> exists z, In z f /\ x < node z <= x + widest.

(** How far [r] is from the node [x], toward the left if [flip] is set. *)
Definition ahead (flip : bool) (x : Z) (r : robot) : Z := if flip then x - node r else node r - x.

Lemma next_ahead widest f flip a b p : has_narrow_gaps widest f -> In a f -> In b f -> 0 <= p < ahead flip (node a) b ->
  exists z, In z f /\ p < ahead flip (node a) z <= p + widest.
Proof.
  intros narrow Ha Hb ?. destruct flip; cbn [ahead] in *.
  - destruct (Z.le_gt_cases (node a - p - widest) (node b)); [exists b; split; [easy|lia]|].
    destruct (narrow b a (node b) Hb Ha) as (? & _ & ?); [lia|].
    destruct (narrow b a (node a - p - widest - 1) Hb Ha) as (z & ? & ?); [lia|]. exists z. split; [easy|lia].
  - destruct (narrow a b (node a + p) Ha Hb) as (z & ? & ?); [lia|]. exists z. split; [easy|lia].
Qed.

Lemma narrow_image widest flip shift f g : image flip shift f g -> has_narrow_gaps widest g -> has_narrow_gaps widest f.
Proof.
  intros Himage narrow a b x Ha%Himage Hb%Himage ?.
  destruct (next_ahead _ _ flip _ _ (x - node a) narrow Ha Hb) as (z & Hz & Hahead); [destruct flip; cbn; unfold place; lia|].
  exists (moved_back flip shift z). rewrite (Himage _), moved_back_again. split; [easy|].
  destruct flip; cbn in *; unfold place in *; lia.
Qed.

(** The node [x] lies in a gap of at most [narrow], or all robots are on one side of it. *)
Definition is_bridged (narrow : Z) (f : frame) (x : Z) : Prop :=
  (exists a b, In a f /\ In b f /\ node a <= x <= node b /\ node b - node a <= narrow) \/
  (forall z, In z f -> x < node z) \/ (forall z, In z f -> node z < x).

Lemma bridged_image narrow flip shift f g x :
  image flip shift f g -> is_bridged narrow f x -> is_bridged narrow g (place flip shift x).
Proof.
  intros Himage [(a & b & ?%Himage & ?%Himage & ? & ?)|outside].
  - left. destruct flip; [exists (moved true shift b), (moved true shift a)|exists (moved false shift a), (moved false shift b)];
      repeat split; try easy; cbn; unfold place; lia.
  - right. assert (back : forall z, In z g -> In (moved_back flip shift z) f).
    { intros z ?. now rewrite (Himage _), moved_back_again. }
    destruct flip, outside as [outside|outside]; [right|left|left|right]; intros z Hz%back%outside;
      cbn in Hz; unfold place in *; lia.
Qed.

Lemma outcome_is_near t f r r' : In r' (outcomes t f r) -> -1 <= node r' - node r <= 1.
Proof.
  unfold outcomes. destruct (crashed r); [intros [<-|[]]; lia|]. destruct (decide _ _) as [c m].
  intros [(s & <- & Hs)%in_map_iff|(? & <- & _)%in_map_iff]%in_app_iff; cbn [node]; [|lia].
  destruct m; cbn in Hs; lia.
Qed.

(** A wide gap after a round lies within a gap from before it, unless it has a node that robots have just left. *)
Theorem round_keeps_gaps t crashes narrow widest f f' : step t crashes f f' -> 1 <= narrow <= widest ->
  has_narrow_gaps widest f -> (forall r, In r f -> is_bridged narrow f' (node r)) -> has_narrow_gaps widest f'.
Proof.
  intros [_ added _] ? before bridged a' b' x Ha' Hb' ?.
  destruct (Z.le_gt_cases (node b') (x + widest)); [exists b'; split; [easy|lia]|].
  destruct (added a' Ha') as (a & Ha & ?%outcome_is_near), (added b' Hb') as (b & Hb & ?%outcome_is_near).
  assert (exists z, In z f /\ x < node z <= x + widest) as (z & Hz & ?).
  { destruct (Z.le_gt_cases (node a) x); [apply (before a b); auto; lia|exists a; split; [easy|lia]]. }
  destruct (bridged z Hz) as [(p & q & ? & ? & ? & ?)|[outside|outside]].
  - destruct (Z.le_gt_cases (node p) x); [exists q|exists p]; (split; [easy|lia]).
  - apply outside in Ha'. lia.
  - apply outside in Hb'. lia.
Qed.

Lemma narrow_nodes widest nodes : increasing nodes -> Forall (fun g => 1 <= g <= widest) (distances nodes) ->
  forall a b x, In a nodes -> In b nodes -> a <= x < b -> exists z, In z nodes /\ x < z <= x + widest.
Proof.
  induction nodes as [|p [|q rest] IH]; intros sorted Hgaps a b x Ha Hb ?; [easy|cbn in *; lia|].
  destruct sorted as [least sorted]. inversion_clear Hgaps. pose proof (least q (or_introl eq_refl)).
  assert (p <= a) by (destruct Ha as [|?%least]; lia).
  destruct (Z.le_gt_cases q x); [|exists q; split; [right; now left|lia]].
  destruct Hb as [|Hb]; [lia|]. destruct (IH sorted ltac:(easy) q b x) as (z & ? & ?); [now left|easy|lia|].
  exists z. split; [now right|easy].
Qed.

Theorem start_has_narrow_gaps t start : is_start t start -> has_narrow_gaps (widest_gap t) start.
Proof.
  intros [_ Hgaps]%start_middle a b x Ha Hb ?.
  destruct (narrow_nodes _ _ (occupied_increasing start) Hgaps (node a) (node b) x) as (? & (z & <- & ?)%in_occupied%in_map_iff & ?);
    eauto; now apply in_occupied, in_map.
Qed.
