(** Runs with finitely many crashes and left ties, for the tests that show the model to be neither empty nor wrong. *)

Open Scope char_scope.
Open Scope Z_scope.

Definition calm : choice := Choice false None.

(** Each event is a round, a robot and a choice. All others are calm, as is everything after the round [last]. *)
Definition schedule (events : list (nat * nat * choice)) (last n : nat) : nat -> choice :=
  if (last <? n)%nat then fun _ => calm else fun i =>
  match find (fun '(n', i', _) => (n' =? n) && (i' =? i))%nat events with Some (_, _, ch) => ch | None => calm end.

Definition on_one_node (f : frame) : bool :=
  forallb (fun r => forallb (fun r' => implb (crashed r && crashed r') (node r =? node r')) f) f.

Section Run.
  Variables (t : table) (events : list (nat * nat * choice)) (last : nat) (start : frame).
  Let frames := run t (schedule events last) start.
  Hypothesis at_rest : round t (fun _ => calm) (frames last) = frames last.

  Lemma rests_for_ever n : (last <= n)%nat -> frames n = frames last.
  Proof.
    induction 1 as [|n ? IH]; [easy|]. change (round t (schedule events last (S n)) (frames n) = frames last).
    unfold schedule. destruct (Nat.ltb_spec last (S n)); [now rewrite IH|lia].
  Qed.

  Lemma run_is_allowed :
    forallb (fun n => on_one_node (frames n)) (seq 0 (S last)) = true ->
    forall n, allows Crashes_on_one_node (frames n).
  Proof.
    rewrite forallb_forall. intros checked n.
    assert (Hn : on_one_node (frames n) = true).
    { destruct (Nat.le_ge_cases n last); [|rewrite rests_for_ever by easy]; apply checked, in_seq; lia. }
    intros r r' Hr Hr' stopped stopped'. pose proof (proj1 (forallb_forall _ _) (proj1 (forallb_forall _ _) Hn r Hr) r' Hr') as same.
    cbn in same. rewrite stopped, stopped' in same. split; [easy|now apply Z.eqb_eq].
  Qed.

  (** A run that rests with its first and last robots apart refutes the theorem, whatever the bound. *)
  Lemma refutes b r r' :
    is_start t start -> (forall n, allows Crashes_on_one_node (frames n)) ->
    In r (frames last) -> In r' (frames last) -> node r <> node r' -> ~ always_gathers t Crashes_on_one_node b.
  Proof.
    intros Hstart allowed Hr Hr' apart gathers. destruct (gathers start _ Hstart allowed) as (n & x & _ & stay).
    specialize (stay (n + last)%nat ltac:(lia)). fold frames in stay. rewrite rests_for_ever in stay by lia.
    now rewrite (stay r), (stay r') in apart.
  Qed.
End Run.

Ltac show_start :=
  split; [|split];
  [intros r Hr; repeat (destruct Hr as [<-|Hr]; [easy|]); easy
  |now vm_compute
  |intros a Ha; repeat (destruct Ha as [<-|Ha]; [now vm_compute|]); easy].
