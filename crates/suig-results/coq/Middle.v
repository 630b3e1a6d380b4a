(** * Two ends with a middle between them

    Each end has coordinates of its own: its anchor is node 0, and the numbers rise outward. The middle is a list of
    gaps, with an untouched robot on each anchor and between each two gaps. *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry.

Lemma sum_app p q : sum (p ++ q) = sum p + sum q.
Proof. unfold sum. induction p; cbn; lia. Qed.

Lemma sum_rev gaps : sum (rev gaps) = sum gaps.
Proof. induction gaps as [|g rest IH]; [easy|]. cbn [rev]. rewrite sum_app, IH. unfold sum. cbn. lia. Qed.

(** Whether M and O are odd, if the middle is read as a start of its own. *)
Definition parities_of (gaps : list Z) : bool * bool := (Z.even (sum gaps), Z.even (Z.of_nat (length gaps))).

Definition is_middle (widest : Z) (gaps : list Z) : Prop := gaps <> [] /\ Forall (fun g => 1 <= g <= widest) gaps.

Lemma middle_length widest gaps : is_middle widest gaps -> 1 <= sum gaps.
Proof.
  intros [nonempty Hgaps]. induction Hgaps as [|g rest ? _ IH]; [easy|]. change (1 <= g + sum rest).
  destruct rest; [cbn; lia|]. specialize (IH ltac:(easy)). lia.
Qed.

Lemma middle_rev widest gaps : is_middle widest gaps -> is_middle widest (rev gaps).
Proof.
  intros [nonempty ?]. split; [|now apply Forall_rev].
  intros empty%(f_equal (@rev Z)). now rewrite rev_involutive in empty.
Qed.

Definition is_outward (e : frame) : bool := forallb (fun r => 0 <=? node r) e.

Lemma is_outward_spec e r : is_outward e = true -> In r e -> 0 <= node r.
Proof. unfold is_outward. rewrite forallb_forall. intros Hall ?%Hall. lia. Qed.

(** The set that has [l] to the left of node 0 and [r] to its right. *)
Definition around (l r : frame) : frame := mirrored l ++ r.

Lemma in_around l r x : In x (around l r) <-> In (moved true 0 x) l \/ In x r.
Proof. unfold around, mirrored. now rewrite in_app_iff, in_moved. Qed.

Lemma around_swap l r : image true 0 (around l r) (around r l).
Proof. intros x. rewrite !in_around, (back_moved true 0 x : moved true 0 _ = _). tauto. Qed.

Section Middle.
  Variable t : table.

  Definition untouched (x : Z) : robot := Robot x (first_color t) false.

  (** What lies on one side of an untouched robot on node 0, that robot included: these gaps, and then the end [e]. *)
  Fixpoint side (gaps : list Z) (e : frame) : frame :=
    untouched 0 :: match gaps with [] => e | g :: rest => shifted g (side rest e) end.

  (** The whole set, with the left anchor on node 0. *)
  Definition fill (l : frame) (gaps : list Z) (r : frame) : frame := around (side [] l) (side gaps r).

  Lemma side_anchor gaps e : In (untouched 0) (side gaps e).
  Proof. destruct gaps; now left. Qed.

  Lemma in_side_cons g rest e x :
    In x (side (g :: rest) e) <-> untouched 0 = x \/ In (moved false (- g) x) (side rest e).
  Proof. apply or_iff_compat_l, in_moved. Qed.

  Definition in_middle (gaps : list Z) (x : robot) : Prop := exists p q, gaps = p ++ q /\ x = untouched (sum p).

  Lemma in_side e gaps : forall x, In x (side gaps e) <-> in_middle gaps x \/ In (moved false (- sum gaps) x) e.
  Proof.
    unfold in_middle. induction gaps as [|g rest IH]; intros x.
    - replace (moved false (- sum []) x) with x by (cbn [sum fold_right]; same_robot). apply or_iff_compat_r. split.
      + intros <-. now exists [], [].
      + now intros ([|] & q & ? & ->).
    - rewrite in_side_cons, IH, <- or_assoc. change (sum (g :: rest)) with (g + sum rest).
      replace (moved false (- sum rest) _) with (moved false (- (g + sum rest)) x) by same_robot.
      apply or_iff_compat_r. split.
      + intros [<-|(p & q & -> & Hx)]; [now exists [], (g :: rest)|]. exists (g :: p), q. split; [easy|].
        rewrite <- (back_moved false (- g) x), Hx. change (sum (g :: p)) with (g + sum p). unfold untouched. same_robot.
      + intros ([|g' p] & q & Hgaps & ->); [now left|]. injection Hgaps as <- ->. right. exists p, q. split; [easy|].
        change (sum (g :: p)) with (g + sum p). unfold untouched. same_robot.
  Qed.

  Lemma in_fill l gaps r x :
    In x (fill l gaps r) <-> In (moved_back true 0 x) l \/ in_middle gaps x \/ In (moved_back false (sum gaps) x) r.
  Proof.
    unfold fill. rewrite in_around, (in_side r). cbn [side In]. split; [|tauto].
    intros [[anchor|]|]; auto. right. left. exists [], gaps. split; [easy|].
    now rewrite <- (back_moved true 0 x), <- anchor.
  Qed.

  (** Node 0 may be put on the next untouched robot. *)
  Lemma recentre_once l r p g q :
    image false (- g) (around (side p l) (side (g :: q) r)) (around (side (g :: p) l) (side q r)).
  Proof.
    intros x. rewrite !in_around, !in_side_cons.
    replace (moved false (- g) (moved true 0 _)) with (moved true 0 x) by same_robot. split.
    - intros [|[<-|]]; auto. left. right. apply side_anchor.
    - intros [[anchor|]|]; auto. right. right.
      rewrite <- (back_moved true 0 (moved _ _ x)), <- anchor. apply side_anchor.
  Qed.

  Lemma recentre l r q p : forall behind,
    image false (- sum p) (around (side behind l) (side (p ++ q) r)) (around (side (rev p ++ behind) l) (side q r)).
  Proof.
    induction p as [|g p IH]; intros behind; [now apply image_same|].
    cbn [rev]. rewrite <- app_assoc.
    replace (- sum (g :: p)) with (place false (- sum p) (- g)) by (unfold place, sum; cbn [fold_right]; lia).
    exact (image_compose _ _ _ _ _ _ _ (recentre_once l r behind g (p ++ q)) (IH _)).
  Qed.

  Lemma centred_on l p q r : image false (sum p) (around (side (rev p) l) (side q r)) (fill l (p ++ q) r).
  Proof.
    pose proof (image_back _ _ _ _ (recentre l r q p [])) as Himage. now rewrite Z.opp_involutive, app_nil_r in Himage.
  Qed.

  Lemma centred_on_right l gaps r : image false (sum gaps) (around (side (rev gaps) l) (side [] r)) (fill l gaps r).
  Proof. pose proof (centred_on l gaps [] r) as Himage. now rewrite app_nil_r in Himage. Qed.

  Lemma fill_swap l gaps r : exists shift, image true shift (fill r (rev gaps) l) (fill l gaps r).
  Proof. eexists. exact (image_compose _ _ _ _ _ _ _ (around_swap _ _) (centred_on_right l gaps r)). Qed.

  Lemma fill_reveal l g rest r : image false g (fill (side [g] l) rest r) (fill l (g :: rest) r).
  Proof.
    pose proof (centred_on l [g] rest r) as Himage. replace (sum [g]) with g in Himage by (cbn; lia).
    intros x. rewrite <- (Himage x). unfold fill. rewrite !in_around. cbn [rev app side In]. tauto.
  Qed.

  Lemma fill_same l l' gaps r r' :
    (forall x, In x l <-> In x l') -> (forall x, In x r <-> In x r') -> image false 0 (fill l gaps r) (fill l' gaps r').
  Proof. intros left right. apply image_same. intros x. now rewrite !in_fill, left, right. Qed.

  (** ** A robot sees only the first few gaps *)

  Variable widest : Z.

  (** Every middle that ends within [reach], and every beginning of a middle whose next gap leads out of reach. *)
  Fixpoint short_middles (fuel : nat) (reach : Z) : list (list Z) :=
    match fuel with
    | O => []
    | S fuel =>
        (if reach <? widest then [[widest]] else []) ++
        flat_map (fun g => [g] :: map (cons g) (short_middles fuel (reach - g))) (range 1 (Z.min reach widest))
    end.

  Definition agree (reach : Z) (f g : frame) : Prop := forall x, node x <= reach -> In x f <-> In x g.

  Lemma side_outward e gaps : is_outward e = true -> Forall (fun g => 1 <= g <= widest) gaps ->
    forall x, In x (side gaps e) -> 0 <= node x.
  Proof.
    intros outward. induction 1 as [|g rest ? _ IH]; intros x.
    - intros [<-|]; [easy|]. now apply is_outward_spec with e.
    - intros [<-|Hx%IH]%in_side_cons; [easy|]. cbn in Hx. unfold place in Hx. lia.
  Qed.

  Lemma short_middles_cover e : is_outward e = true -> forall fuel reach gaps,
    0 <= reach < Z.of_nat fuel -> is_middle widest gaps ->
    exists short, In short (short_middles fuel reach) /\ agree reach (side gaps e) (side short e).
  Proof.
    intros outward. induction fuel as [|fuel IH]; intros reach [|g rest] ? [nonempty Hgaps]; try easy; [lia|].
    inversion_clear Hgaps as [|? ? ? Hrest]. cbn [short_middles]. setoid_rewrite in_app_iff.
    destruct (Z.le_gt_cases g reach).
    - assert (exists short, In short ([] :: short_middles fuel (reach - g)) /\
        agree (reach - g) (side rest e) (side short e)) as (short & Hshort & same).
      { destruct rest as [|g' rest]; [exists []; now split; [left|]|].
        destruct (IH (reach - g) (g' :: rest)) as (short & ? & ?); [lia|easy|]. exists short. now split; [right|]. }
      exists (g :: short). split.
      + right. apply in_flat_map. exists g. split; [apply in_range; lia|]. exact (in_map (cons g) _ _ Hshort).
      + intros x ?. rewrite !in_side_cons, (same _); [easy|]. cbn. unfold place. lia.
    - exists [widest]. split; [left; destruct (Z.ltb_spec reach widest); [now left|lia]|].
      intros x ?. rewrite !in_side_cons. apply or_iff_compat_l.
      split; intros Hx%side_outward; try easy; cbn in Hx; unfold place in Hx; lia.
  Qed.

  (** All that a robot can see of a middle that leads to the end [e]. *)
  Definition sides (e : frame) : list frame :=
    map (fun gaps => side gaps e) (short_middles (S (Z.to_nat (phi t))) (phi t)).

  Hypothesis phi_not_negative : 0 <= phi t.

  Lemma sides_cover e gaps : is_outward e = true -> is_middle widest gaps ->
    exists s, In s (sides e) /\ agree (phi t) (side gaps e) s.
  Proof.
    intros outward Hgaps.
    destruct (short_middles_cover e outward (S (Z.to_nat (phi t))) (phi t) gaps) as (short & Hshort & ?); [lia|easy|].
    exists (side short e). split; [exact (in_map (fun gaps => side gaps e) _ _ Hshort)|easy].
  Qed.

  Lemma outcomes_agree l l' r r' x : 0 <= node x -> agree (phi t) l l' -> agree (phi t + node x) r r' ->
    outcomes t (around l r) x = outcomes t (around l' r') x.
  Proof.
    intros ? left right. unfold outcomes. rewrite (view_local t _ (around l' r') x x); try easy.
    intros y c ?. unfold shows. setoid_rewrite in_around.
    split; intros [k ?]; exists k; [rewrite <- (left _), <- (right _)|rewrite (left _), (right _)];
      try easy; cbn; unfold place; lia.
  Qed.
End Middle.
