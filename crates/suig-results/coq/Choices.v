(** * All that the adversary can do to a set in one round *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry.

Definition equal (r r' : robot) : bool :=
  if node r =? node r' then Ascii.eqb (light r) (light r') && Bool.eqb (crashed r) (crashed r') else false.

Definition member (f : frame) (r : robot) : bool := existsb (equal r) f.

Definition same_set (f g : frame) : bool := forallb (member g) f && forallb (member f) g.

Lemma member_spec f r : member f r = true <-> In r f.
Proof.
  unfold member, equal. rewrite existsb_exists. split.
  - intros ([x c k] & ? & Hequal). destruct r as [x' c' k']. cbn in Hequal.
    destruct (Z.eqb_spec x' x) as [->|]; [|easy]. now apply andb_prop in Hequal as [->%Ascii.eqb_eq ->%eqb_prop].
  - exists r. now rewrite Z.eqb_refl, Ascii.eqb_refl, eqb_reflx.
Qed.

Lemma same_set_spec f g : same_set f g = true -> forall r, In r f <-> In r g.
Proof.
  unfold same_set. rewrite andb_true_iff, !forallb_forall. intros [? ?] r. split; intros; apply member_spec; auto.
Qed.

Fixpoint subsets (f : frame) : list frame :=
  match f with
  | [] => [[]]
  | r :: rest => let others := subsets rest in map (cons r) others ++ others
  end.

Lemma filter_in_subsets keep f : In (filter keep f) (subsets f).
Proof.
  induction f as [|r rest IH]; cbn; [now left|]. apply in_app_iff. destruct (keep r); auto using in_map.
Qed.

Section Choices.
  Variables (t : table) (crashes : crash_model).

  Definition is_allowed (f : frame) : bool :=
    match filter crashed f, crashes with
    | [], _ => true
    | _, No_crashes => false
    | r :: rest, Crashes_on_one_node => forallb (fun r' => node r' =? node r) rest
    end.

  Lemma is_allowed_spec f : allows crashes f -> is_allowed f = true.
  Proof.
    unfold is_allowed. intros allowed. pose proof (fun r => proj1 (filter_In crashed r f)) as is_crashed.
    destruct (filter crashed f) as [|r rest]; [easy|]. destruct (is_crashed r) as [Hr ?]; [now left|].
    destruct (allowed r r) as [-> _]; try easy. apply forallb_forall. intros r' ?.
    destruct (is_crashed r'); [now right|]. now apply Z.eqb_eq, allowed.
  Qed.

  (** Each allowed way to take one or more of every robot's outcomes. *)
  Fixpoint choices (outcome_lists : list (list robot)) : list frame :=
    match outcome_lists with
    | [] => [[]]
    | first :: rest =>
        let others := choices rest in
        filter is_allowed
          (flat_map (fun some => match some with [] => [] | _ => map (app some) others end) (subsets first))
    end.

  Lemma filter_in_choices keep outcome_lists :
    (forall f, allows crashes (filter keep f)) ->
    (forall o, In o outcome_lists -> exists r, In r o /\ keep r = true) ->
    In (filter keep (concat outcome_lists)) (choices outcome_lists).
  Proof.
    intros allowed. induction outcome_lists as [|first rest IH]; intros has_kept; [now left|].
    apply filter_In. split; [|apply is_allowed_spec, allowed].
    apply in_flat_map. exists (filter keep first). split; [apply filter_in_subsets|].
    cbn [concat]. rewrite filter_app. destruct (has_kept first) as [r Hr%filter_In]; [now left|].
    destruct (filter keep first); [easy|]. apply in_map, IH. intros o ?. apply has_kept. now right.
  Qed.

  (** What a round makes of a [part] of a set is among the choices. The part has coordinates of its own. *)
  Lemma choice_for_part flip shift part outcomes_of f f' :
    step t crashes f f' ->
    (forall r, In r part ->
      In (moved flip shift r) f /\ image flip shift (outcomes_of r) (outcomes t f (moved flip shift r))) ->
    exists part', In part' (choices (map outcomes_of part)) /\
      forall r', In r' part' <-> In r' (flat_map outcomes_of part) /\ In (moved flip shift r') f'.
  Proof.
    intros [lost _ allowed] Hpart.
    exists (filter (fun r => member f' (moved flip shift r)) (concat (map outcomes_of part))). split.
    - apply filter_in_choices.
      + intros g r r' [_ Hr%member_spec]%filter_In [_ Hr'%member_spec]%filter_In ? ?.
        destruct (allowed _ _ Hr Hr') as [? same]; try easy.
        split; [easy|]. cbn in same. unfold place in same. destruct flip; lia.
      + intros o (r & <- & [(r' & ? & ?)%lost Himage]%Hpart)%in_map_iff. exists (moved_back flip shift r').
        now rewrite (Himage _), member_spec, moved_back_again.
    - intros r'. now rewrite filter_In, member_spec, flat_map_concat_map.
  Qed.

  Definition successors (f : frame) : list frame := choices (map (outcomes t f) f).

  Theorem successors_complete f f' : step t crashes f f' -> exists g, In g (successors f) /\ image false 0 g f'.
  Proof.
    assert (unmoved : forall r, moved false 0 r = r) by (intros; same_robot).
    intros Hstep. destruct (choice_for_part false 0 f (outcomes t f) _ _ Hstep) as (g & ? & Hg).
    - intros r ?. rewrite unmoved. now split; [|apply image_same].
    - exists g. split; [easy|]. intros r'. rewrite Hg, unmoved, in_flat_map.
      split; [easy|]. split; [now apply Hstep|easy].
  Qed.
End Choices.
