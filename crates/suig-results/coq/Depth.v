(** * Guards that name only the nearest nodes one by one

    A table has the depth [d] if its guards ask of the nodes beyond the [d] nearest only whether all are empty. Two views
    that agree on the nearest nodes, and on that one fact for each side, then give the same decision at any two phi. *)

From Suig Require Import Model.
From Suig Require Import Sets.

(** A side of a guard, or its part from some node to the end of sight. *)
Inductive shape :=
| Far (must_be_empty : bool) (k : Z)   (* .^(phi-k) or ?^(phi-k) *)
| Near (p : pattern) (beyond : shape)
| Negated (s : shape)
| All_of (s s' : shape)
| One_of (s s' : shape).

(** A side that is no wider than the depth fits no larger phi. *)
Inductive whole_side := Scaling (s : shape) | Fixed (p : pattern).

Record rule_scheme := Rule_scheme {
  scheme_label : string;
  scheme_left : whole_side; scheme_own_node : pattern; scheme_own_color : option color; scheme_right : whole_side;
  scheme_new_color : option color; scheme_toward : movement }.

(** This is written so that the pattern is the very term that the claim has. *)
Definition minus (phi k : Z) : Z := match k with 0 => phi | _ => phi - k end.

Lemma minus_spec phi k : minus phi k = phi - k.
Proof. destruct k; [symmetry; apply Z.sub_0_r|easy..]. Qed.

Fixpoint pattern_at (is_left : bool) (phi : Z) (s : shape) : pattern :=
  match s with
  | Far must_be_empty k => Repeat (if must_be_empty then Empty else Any) (minus phi k)
  | Near p s => if is_left then Then (pattern_at is_left phi s) p else Then p (pattern_at is_left phi s)
  | Negated s => Not (pattern_at is_left phi s)
  | All_of s s' => Both (pattern_at is_left phi s) (pattern_at is_left phi s')
  | One_of s s' => Either (pattern_at is_left phi s) (pattern_at is_left phi s')
  end.

Definition side_at (is_left : bool) (phi : Z) (s : whole_side) : pattern :=
  match s with Scaling s => pattern_at is_left phi s | Fixed p => p end.

Definition rule_at (phi : Z) '(Rule_scheme label l own_node own_color r new_color toward) : rule :=
  Rule label (side_at true phi l) own_node own_color (side_at false phi r) new_color toward.

(** The table [t] at this phi, with these rules in place of its own. *)
Definition table_at (t : table) (schemes : list rule_scheme) (phi : Z) : table :=
  Table (name t) phi (first_color t) (other_colors t) (assumes t) (map (rule_at phi) schemes).

Definition is_empty (node : list color) : bool := match node with [] => true | _ => false end.

Lemma width_not_negative p : well_formed p = true -> 0 <= width p.
Proof. induction p; cbn; intros; split_checks; intuition nia. Qed.

Lemma nth_skipn {A} (d : A) n : forall row i, nth i (skipn n row) d = nth (n + i) row d.
Proof. induction n as [|n IH]; intros [|x row] i; cbn; auto. now destruct i. Qed.

Lemma forallb_same {A} (f g : A -> bool) l : (forall x, In x l -> f x = g x) -> forallb f l = forallb g l.
Proof. induction l as [|x l IH]; intros same; [easy|]. cbn. rewrite same, IH; auto with datatypes. Qed.

(** A pattern reads only as many nodes as it is wide. *)
Lemma matches_local p : well_formed p = true -> forall row row',
  (forall i, Z.of_nat i < width p -> nth i row [] = nth i row' []) -> matches p row = matches p row'.
Proof.
  assert (first : forall row : list (list color), hd [] row = nth 0 row []) by now intros [].
  induction p as [| | | |p IH|p IHp q IHq|p IHp q IHq|p IHp q IHq|p IH n]; cbn [matches well_formed width];
    intros formed row row' same; split_checks; try (rewrite !first, (same 0%nat) by lia); try easy.
  - now rewrite (IH formed row row').
  - pose proof (width_not_negative p ltac:(easy)). pose proof (width_not_negative q ltac:(easy)).
    f_equal; [apply IHp|apply IHq]; try easy; intros i ?; rewrite ?nth_skipn; apply same; lia.
  - f_equal; [apply IHp|apply IHq]; try easy; intros i ?; apply same; lia.
  - f_equal; [apply IHp|apply IHq]; try easy; intros i ?; apply same; lia.
  - pose proof (width_not_negative p ltac:(easy)). apply forallb_same. intros j ?%in_range.
    apply IH; [easy|]. intros i ?. rewrite !nth_skipn. apply same. nia.
Qed.

Lemma matches_far (must_be_empty : bool) nodes rest :
  matches (Repeat (if must_be_empty then Empty else Any) (Z.of_nat (length nodes))) (nodes ++ rest) =
  implb must_be_empty (forallb is_empty nodes).
Proof.
  cbn [matches]. apply eq_true_iff_eq. rewrite forallb_forall. destruct must_be_empty; [|easy].
  assert (at_index : forall i, (i < length nodes)%nat ->
    matches Empty (skipn i (nodes ++ rest)) = is_empty (nth i nodes [])).
  { intros i ?. rewrite <- (app_nth1 nodes rest) by easy. rewrite <- (Nat.add_0_r i) at 2. rewrite <- nth_skipn.
    now destruct (skipn i _). }
  cbn [implb width]. rewrite forallb_forall. split.
  - intros all node (i & ? & <-)%(In_nth _ _ []). rewrite <- at_index, <- (all (Z.of_nat i)) by (rewrite ?in_range; lia).
    do 2 f_equal. lia.
  - intros all i ?%in_range. rewrite at_index by lia. apply all, nth_In. lia.
Qed.

Section Depth.
  Variable depth : Z.

  (** Whether a shape that lies beyond [k] nearer nodes names no node past the depth one by one. *)
  Fixpoint is_shallow (k : Z) (s : shape) : bool :=
    match s with
    | Far _ k' => (k' =? k) && (k <=? depth)
    | Near p s => well_formed p && is_shallow (k + width p) s
    | Negated s => is_shallow k s
    | All_of s s' | One_of s s' => is_shallow k s && is_shallow k s'
    end.

  Definition side_has_depth (s : whole_side) : bool :=
    match s with Scaling s => is_shallow 0 s | Fixed p => width p <=? depth end.

  Definition has_depth (schemes : list rule_scheme) : bool :=
    forallb (fun r => side_has_depth (scheme_left r) && side_has_depth (scheme_right r)) schemes.

  Lemma shallow_start s : forall k, is_shallow k s = true -> k <= depth.
  Proof.
    induction s as [|p s IH| | |]; cbn; intros; split_checks; auto; [lia|].
    pose proof (width_not_negative p ltac:(easy)). specialize (IH _ ltac:(eassumption)). lia.
  Qed.

  Lemma shallow_width is_left phi s : depth < phi -> forall k, is_shallow k s = true ->
    well_formed (pattern_at is_left phi s) = true /\ width (pattern_at is_left phi s) = phi - k.
  Proof.
    intros ?. induction s as [[] k'|p s IH|s IH|s IH s' IH'|s IH s' IH']; cbn [is_shallow pattern_at]; intros k ?;
      split_checks; try (destruct (IH _ ltac:(eassumption)) as [formed wide]);
      try (destruct (IH' _ ltac:(eassumption)) as [formed' wide']);
      [| |destruct is_left| | |]; cbn [well_formed width];
      rewrite ?minus_spec, ?formed, ?formed', ?wide, ?wide', ?andb_true_iff; intuition lia.
  Qed.

  (** The far nodes of a side at two values of phi, of which both or neither have a robot. *)
  Section TwoPhis.
    Variables (phi phi' : Z) (far far' : list (list color)).
    Hypotheses (large : depth < phi) (large' : depth < phi').
    Hypotheses (fills : Z.of_nat (length far) = phi - depth) (fills' : Z.of_nat (length far') = phi' - depth).
    Hypothesis alike : forallb is_empty far = forallb is_empty far'.

    Lemma right_alike s : forall k near, is_shallow k s = true -> Z.of_nat (length near) = depth - k ->
      matches (pattern_at false phi s) (near ++ far) = matches (pattern_at false phi' s) (near ++ far').
    Proof.
      induction s as [e k'|p s IH|s IH|s IH s' IH'|s IH s' IH']; cbn [is_shallow pattern_at]; intros k near ? ?;
        split_checks.
      - replace (minus phi k') with (Z.of_nat (length (near ++ far)))
          by (rewrite app_length, minus_spec; lia).
        replace (minus phi' k') with (Z.of_nat (length (near ++ far')))
          by (rewrite app_length, minus_spec; lia).
        rewrite <- (app_nil_r (near ++ far)) at 2. rewrite <- (app_nil_r (near ++ far')) at 2.
        now rewrite !matches_far, !forallb_app, alike.
      - pose proof (width_not_negative p ltac:(easy)). pose proof (shallow_start s _ ltac:(eassumption)).
        cbn [matches]. f_equal.
        + apply matches_local; [easy|]. intros i ?. now rewrite !app_nth1 by lia.
        + rewrite !skipn_app. replace (Z.to_nat (width p) - length near)%nat with 0%nat by lia.
          apply (IH (k + width p)); [easy|]. rewrite skipn_length. lia.
      - cbn [matches]. f_equal. eauto.
      - cbn [matches]. f_equal; eauto.
      - cbn [matches]. f_equal; eauto.
    Qed.

    (** A left side begins with its farthest node. *)
    Lemma left_alike s : forall k near, is_shallow k s = true -> depth - k <= Z.of_nat (length near) ->
      matches (pattern_at true phi s) (far ++ near) = matches (pattern_at true phi' s) (far' ++ near).
    Proof.
      induction s as [e k'|p s IH|s IH|s IH s' IH'|s IH s' IH']; cbn [is_shallow pattern_at]; intros k near ? ?;
        split_checks.
      - rewrite <- (firstn_skipn (Z.to_nat (depth - k)) near), !app_assoc.
        replace (minus phi k') with (Z.of_nat (length (far ++ firstn (Z.to_nat (depth - k)) near)))
          by (rewrite app_length, firstn_length, minus_spec; lia).
        replace (minus phi' k') with (Z.of_nat (length (far' ++ firstn (Z.to_nat (depth - k)) near)))
          by (rewrite app_length, firstn_length, minus_spec; lia).
        now rewrite !matches_far, !forallb_app, alike.
      - pose proof (width_not_negative p ltac:(easy)). pose proof (shallow_start s _ ltac:(eassumption)).
        cbn [matches]. f_equal; [apply (IH (k + width p)); [easy|lia]|].
        rewrite (proj2 (shallow_width true phi s large _ ltac:(eassumption))).
        rewrite (proj2 (shallow_width true phi' s large' _ ltac:(eassumption))).
        rewrite !skipn_app, (skipn_all2 far), (skipn_all2 far') by lia. cbn [app]. do 2 f_equal. lia.
      - cbn [matches]. f_equal. eauto.
      - cbn [matches]. f_equal; eauto.
      - cbn [matches]. f_equal; eauto.
    Qed.
  End TwoPhis.

  Variables (phi phi' : Z).
  Hypotheses (large : depth < phi) (large' : depth < phi').

  (** Two sides of views, with the nearest node first, that no table of this depth tells apart. *)
  Inductive alike : list (list color) -> list (list color) -> Prop :=
  | Alike near far far' :
      Z.of_nat (length near) = depth ->
      Z.of_nat (length far) = phi - depth -> Z.of_nat (length far') = phi' - depth ->
      forallb is_empty far = forallb is_empty far' -> alike (near ++ far) (near ++ far').

  Lemma accepts_alike (is_left : bool) s side side' : side_has_depth s = true -> alike side side' ->
    accepts (side_at is_left phi s) (if is_left then rev side else side) =
    accepts (side_at is_left phi' s) (if is_left then rev side' else side').
  Proof.
    intros shallow [near far far' ? ? ? same]. unfold accepts.
    replace (Z.of_nat (length (if is_left then _ else near ++ far))) with phi
      by (destruct is_left; rewrite ?rev_length, app_length; lia).
    replace (Z.of_nat (length (if is_left then _ else near ++ far'))) with phi'
      by (destruct is_left; rewrite ?rev_length, app_length; lia).
    destruct s as [s|p]; cbn [side_has_depth side_at] in *.
    - destruct (shallow_width is_left phi s large 0 shallow) as [-> ->].
      destruct (shallow_width is_left phi' s large' 0 shallow) as [-> ->].
      rewrite !Z.sub_0_r, !Z.eqb_refl. cbn [andb]. destruct is_left; [|apply right_alike with (k := 0); auto; lia].
      assert (reversed : forall l, forallb is_empty (rev l) = forallb is_empty l).
      { intros l. apply eq_true_iff_eq. rewrite !forallb_forall. now setoid_rewrite <- in_rev. }
      rewrite !rev_app_distr. apply left_alike with (k := 0); rewrite ?rev_length, ?reversed; auto; lia.
    - now rewrite !(proj2 (Z.eqb_neq (width p) _)), !andb_false_r by lia.
  Qed.

  Theorem decide_alike t schemes c cs l l' r r' : has_depth schemes = true -> alike l l' -> alike r r' ->
    decide (table_at t schemes phi) (View c cs l r) = decide (table_at t schemes phi') (View c cs l' r').
  Proof.
    intros shallow Hl Hr. unfold decide, mirror_view. cbn [rules table_at own here to_left to_right].
    induction schemes as [|scheme rest IH]; [easy|]. cbn [has_depth forallb] in shallow. split_checks.
    assert (same : forall a a' b b', alike a a' -> alike b b' ->
      enables (View c cs a b) (rule_at phi scheme) = enables (View c cs a' b') (rule_at phi' scheme)).
    { intros a a' b b' Ha Hb. destruct scheme. unfold enables. cbn [rule_at left_side right_side to_left to_right].
      now rewrite (accepts_alike true _ a a'), (accepts_alike false _ b b'). }
    cbn [map find]. rewrite (same l l' r r'), (same r r' l l') by easy.
    destruct (_ || _); [|now apply IH]. rewrite (same l l' r r'), (same r r' l l') by easy. now destruct scheme.
  Qed.
End Depth.
