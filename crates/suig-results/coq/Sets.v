(** * Frames as sets

    Robots cannot count, so the checker reads a frame as a set, in which one robot stands for all that are like it.
    It marks a robot as crashed only once that robot fails to do something. This part defines rounds on such sets, and
    shows that a bound on those rounds is a bound on real runs. *)

From Suig Require Import Model.

(** Opens a hypothesis that a conjunction of Booleans is true. *)
Ltac split_checks := repeat match goal with H : _ && _ = true |- _ => apply andb_prop in H; destruct H end.

(** The library has these facts, but under other names before and after Coq 8.20. *)
Lemma app_length {A} (l k : list A) : length (l ++ k) = (length l + length k)%nat.
Proof. induction l; cbn; auto. Qed.
Lemma map_length {A B} (f : A -> B) l : length (map f l) = length l.
Proof. induction l; cbn; auto. Qed.
Lemma rev_length {A} (l : list A) : length (rev l) = length l.
Proof. induction l; cbn; rewrite ?app_length; cbn; lia. Qed.
Lemma seq_length count first : length (seq first count) = count.
Proof. revert first; induction count; cbn; auto. Qed.
Lemma firstn_length {A} n (l : list A) : length (firstn n l) = Nat.min n (length l).
Proof. revert l; induction n; intros []; cbn; auto. Qed.
Lemma skipn_length {A} n (l : list A) : length (skipn n l) = (length l - n)%nat.
Proof. revert l; induction n; intros []; cbn; auto. Qed.

Definition steps (m : movement) : list Z :=
  match m with Stay => [0] | Left => [-1] | Right => [1] | Tie => [-1; 1] end.

(** The lights in which a robot may be marked as crashed, if it has decided on [c] and [m]. *)
Definition crash_lights (own c : color) (m : movement) : list color :=
  match m, Ascii.eqb c own with
  | Stay, true => []
  | Stay, false | _, true => [own]
  | _, false => [own; c]
  end.

(** What may become of the robots like [r] in one round. *)
Definition outcomes (t : table) (f : frame) (r : robot) : list robot :=
  if crashed r then [r] else
  let (c, m) := decide t (view_of t f r) in
  map (fun s => Robot (node r + s) c false) (steps m) ++
  map (fun c => Robot (node r) c true) (crash_lights (light r) c m).

Lemma in_range first count x : In x (range first count) <-> first <= x < first + count.
Proof.
  unfold range. rewrite in_map_iff. split.
  - intros (i & <- & Hi%in_seq). lia.
  - exists (Z.to_nat (x - first)). rewrite in_seq. lia.
Qed.

Definition shows (f : frame) (x : Z) (c : color) : Prop := exists k, In (Robot x c k) f.

Lemma colors_on_ext t f g x y : (forall c, shows f x c <-> shows g y c) -> colors_on t f x = colors_on t g y.
Proof.
  assert (spec : forall f x c, among (map light (filter (fun r => node r =? x) f)) c = true <-> shows f x c).
  { intros f' x' c. unfold among. rewrite existsb_exists. split.
    - intros (? & ([n l k] & <- & [Hin <-%Z.eqb_eq]%filter_In)%in_map_iff & ->%Ascii.eqb_eq). now exists k.
    - intros [k Hin]. exists c. split; [|apply Ascii.eqb_refl].
      apply (in_map light _ (Robot x' c k)), filter_In. split; [easy|apply Z.eqb_refl]. }
  intros same. apply filter_ext. intros c. apply eq_true_iff_eq. now rewrite !spec.
Qed.

(** A view depends only on the lights within phi nodes. *)
Lemma view_local t f g r r' :
  node r = node r' -> light r = light r' ->
  (forall x c, Z.abs (x - node r) <= Z.max 0 (phi t) -> shows f x c <-> shows g x c) ->
  view_of t f r = view_of t g r'.
Proof.
  unfold view_of. intros <- <- same.
  f_equal; try (apply map_ext_in; intros d Hd%in_range); apply colors_on_ext; intros c; apply same; lia.
Qed.

Section Rounds.
  Variables (t : table) (crashes : crash_model).

  (** Each robot has at least one of its outcomes in the next set, and that set has nothing else. *)
  Record step (f f' : frame) : Prop := {
    none_lost : forall r, In r f -> exists r', In r' (outcomes t f r) /\ In r' f';
    none_added : forall r', In r' f' -> exists r, In r f /\ In r' (outcomes t f r);
    step_allowed : allows crashes f' }.

  Fixpoint stays (rounds : nat) (x : Z) (f : frame) : Prop :=
    all_on x f /\ match rounds with O => True | S n => forall f', step f f' -> stays n x f' end.

  (** [within cost budget f] says that [f] gathers for good before the budget is spent, at [cost] for each round. *)
  Inductive within (cost : Z) : Z -> frame -> Prop :=
  | already budget x f : 0 <= budget -> (forall n, stays n x f) -> within cost budget f
  | later budget f : (forall f', step f f' -> within cost (budget - cost) f') -> within cost budget f.

  Lemma within_more cost budget f : within cost budget f -> forall more, budget <= more -> within cost more f.
  Proof.
    induction 1 as [budget x f|budget f _ IH]; intros more ?.
    - apply already with x; [lia|easy].
    - apply later. intros f' Hstep. apply IH; [easy|lia].
  Qed.

  (** The member [m] of a set stands for the real robot [r], whose crash it need not know of yet. *)
  Definition stands_for (m r : robot) : bool :=
    (node m =? node r) && Ascii.eqb (light m) (light r) && implb (crashed m) (crashed r).

  Lemma stands_for_spec m r :
    stands_for m r = true <-> node m = node r /\ light m = light r /\ (crashed m = true -> crashed r = true).
  Proof. unfold stands_for. rewrite !andb_true_iff, Z.eqb_eq, Ascii.eqb_eq, implb_true_iff. tauto. Qed.

  Definition represents (set real : frame) : Prop :=
    (forall r, In r real -> exists m, In m set /\ stands_for m r = true) /\
    (forall m, In m set -> exists r, In r real /\ stands_for m r = true).

  Lemma represents_itself f : represents f f.
  Proof. split; intros r ?; exists r; now rewrite stands_for_spec. Qed.

  Lemma same_view set real m r : represents set real -> stands_for m r = true -> view_of t set m = view_of t real r.
  Proof.
    intros [covers has_only] (? & ? & _)%stands_for_spec. apply view_local; try easy.
    intros x c _. split; intros [k Hin]; [apply has_only in Hin|apply covers in Hin];
      destruct Hin as ([x' c' k'] & ? & (? & ? & _)%stands_for_spec); cbn in *; subst; now exists k'.
  Qed.

  Lemma outcome_for set real m r ch :
    represents set real -> stands_for m r = true ->
    exists m', In m' (outcomes t set m) /\ stands_for m' (next_robot t real r ch) = true.
  Proof.
    intros Hset Hm. apply existsb_exists. unfold outcomes, next_robot. rewrite (same_view _ _ _ _ Hset Hm).
    destruct (decide t (view_of t real r)) as [c movement].
    destruct m as [x own marked], r as [x' own' k]. apply stands_for_spec in Hm as (? & ? & Hmarked). cbn in *. subst.
    destruct marked; [rewrite Hmarked by easy; unfold stands_for; cbn; now rewrite Z.eqb_refl, Ascii.eqb_refl|].
    (* What is left is a finite table of decisions and choices. *)
    unfold crash_lights, stands_for.
    destruct (Ascii.eqb_spec c own') as [->|_], k, ch as [[] [[]|]], movement; cbn;
      rewrite ?Z.add_0_r, ?Z.eqb_refl, ?Ascii.eqb_refl; cbn; now rewrite ?orb_true_r.
  Qed.

  Lemma real_round set real choices :
    represents set real -> allows crashes (round t choices real) ->
    exists set', step set set' /\ represents set' (round t choices real).
  Proof.
    intros Hset allowed. set (real' := round t choices real) in *.
    assert (forward : forall r, In r real -> exists ch, In (next_robot t real r ch) real').
    { unfold real', round. generalize (next_robot t real) 0%nat. clear.
      induction real as [|r0 rest IH]; intros next i r; [easy|]. intros [->|Hin].
      - exists (choices i). now left.
      - destruct (IH next (S i) r Hin) as [ch ?]. exists ch. now right. }
    set (set' := filter (fun m' => existsb (stands_for m') real') (flat_map (outcomes t set) set)).
    assert (in_set' : forall m r ch, In m set -> stands_for m r = true -> In (next_robot t real r ch) real' ->
      exists m', In m' (outcomes t set m) /\ In m' set' /\ stands_for m' (next_robot t real r ch) = true).
    { intros m r ch ? Hm ?. destruct (outcome_for _ _ _ _ ch Hset Hm) as (m' & ? & ?).
      exists m'. unfold set'. rewrite filter_In, in_flat_map, existsb_exists. eauto 10. }
    assert (has_only : forall m', In m' set' -> exists r', In r' real' /\ stands_for m' r' = true).
    { now intros m' [_ ?%existsb_exists]%filter_In. }
    exists set'. split; split; try easy.
    - intros m Hm. destruct (proj2 Hset m Hm) as (r & [ch ?]%forward & ?).
      destruct (in_set' m r ch) as (m' & ? & ? & _); eauto.
    - now intros m' [?%in_flat_map _]%filter_In.
    - intros m m' (r & ? & (-> & _ & ?)%stands_for_spec)%has_only (r' & ? & (-> & _ & ?)%stands_for_spec)%has_only ? ?.
      auto.
    - intros r' Hr'. destruct (proj1 (in_map_iff _ _ _) Hr') as ([i r] & <- & Hr%in_combine_r).
      destruct (proj1 Hset r Hr) as (m & ? & ?). destruct (in_set' m r (choices i)) as (m' & _ & ? & ?); eauto.
  Qed.

  Variables (adversary : nat -> nat -> choice) (start : frame).
  Hypothesis allowed : forall n, allows crashes (run t adversary start n).

  Lemma run_stays x rounds : forall n set,
    represents set (run t adversary start n) -> stays rounds x set -> all_on x (run t adversary start (rounds + n)).
  Proof.
    induction rounds as [|rounds IH]; intros n set Hset [on_x next].
    - intros r (m & ? & (<- & _)%stands_for_spec)%(proj1 Hset). auto.
    - destruct (real_round _ _ _ Hset (allowed (S n))) as (set' & ? & ?).
      rewrite Nat.add_succ_comm. apply IH with set'; auto.
  Qed.

  Theorem run_gathers cost budget set : within cost budget set ->
    forall now, represents set (run t adversary start now) ->
    exists n x, cost * (Z.of_nat n - Z.of_nat now) <= budget /\
      forall later, (n <= later)%nat -> all_on x (run t adversary start later).
  Proof.
    induction 1 as [budget x f|budget f _ IH]; intros now Hset.
    - exists now, x. split; [lia|]. intros n ?. replace n with (n - now + now)%nat by lia. now apply run_stays with f.
    - destruct (real_round _ _ _ Hset (allowed (S now))) as (set' & Hstep & Hset').
      destruct (IH set' Hstep (S now) Hset') as (n & x & ? & ?). exists n, x. split; [lia|easy].
  Qed.
End Rounds.
