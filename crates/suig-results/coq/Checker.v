(** * The checker of certificates

    A certificate lists states, each with a rank: its budget of rounds, where a round costs the bound's divisor. A split
    state has the bound's factor more for each node of its middle. The checker finds the successors of each state
    again, and confirms that they are listed with ranks that are low enough. *)

From Suig Require Import Model.
From Suig Require Import Sets Symmetry Choices Middle SafeRounds Starts.

(** A whole set, whose first node is 0. Its rank is 0 if it has gathered for good. *)
Record joined_state := Joined { robots : frame; joined_rank : Z }.

(** A split state plays a round, or its left end takes the next gap from the middle. *)
Inductive next_step := Round | Reveal.

Record split_state := Split {
  next : next_step; left_end : frame; parities : bool * bool; right_end : frame; split_rank : Z }.

Record certificate := Certificate { joined_states : list joined_state; split_states : list split_state }.

(** Puts a node with these working and crashed colours before the nodes [rest]. Certificates write sets with it. *)
Definition node_of (working stopped : list color) (rest : frame) : frame :=
  map (fun c => Robot 0 c false) working ++ map (fun c => Robot 0 c true) stopped ++ shifted 1 rest.

Definition index {A} (key : A -> positive) (entries : list A) : PositiveMap.t A :=
  fold_left (fun found entry => PositiveMap.add (key entry) entry found) entries (PositiveMap.empty A).

Definition same_parities (p q : bool * bool) : bool := Bool.eqb (fst p) (fst q) && Bool.eqb (snd p) (snd q).

(** The parities of what is left of a middle without its first gap. *)
Definition without (g : Z) '((odd_M, odd_O) : bool * bool) : bool * bool := (xorb odd_M (Z.odd g), negb odd_O).

Definition from_zero (f : frame) : frame := shifted (- hd 0 (occupied f)) f.

Section Checker.
  Variables (t : table) (crashes : crash_model) (b : bound).

  (** Keys only speed up the search. What is found under one is compared in full, so no proof depends on them. *)
  Definition bit (r : robot) : Z :=
    let place := fold_left (fun n c => if Ascii.eqb c (light r) then 0 else n + 1) (other_colors t) 0 in
    2 * (node r * (1 + Z.of_nat (length (other_colors t))) + place) + Z.b2z (crashed r).

  Definition key_of (bits : list Z) : positive := N.succ_pos (fold_left N.setbit (map Z.to_N bits) 0%N).

  Definition joined_key (f : frame) : positive := key_of (map bit f).

  Definition split_key (l : frame) (p : bool * bool) (r : frame) : positive :=
    key_of (Z.b2z (fst p) :: 2 + Z.b2z (snd p) :: map (fun x => 4 + 2 * bit x) l ++ map (fun x => 5 + 2 * bit x) r).

  Section Listed.
    Variables (joined : PositiveMap.t joined_state) (splits : PositiveMap.t split_state) (lowest_rank : Z).

    Definition has_joined (budget : Z) (f : frame) : bool :=
      match PositiveMap.find (joined_key f) joined with
      | Some s => same_set (robots s) f && (0 <=? joined_rank s) && (joined_rank s <=? budget)
      | None => false
      end.

    Definition has_joined_image (budget : Z) (f : frame) : bool :=
      has_joined budget (from_zero f) || has_joined budget (from_zero (mirrored f)).

    Definition has_split (budget : Z) (l : frame) (p : bool * bool) (r : frame) : bool :=
      match PositiveMap.find (split_key l p r) splits with
      | Some s =>
          same_set (left_end s) l && same_set (right_end s) r && same_parities (parities s) p &&
          (lowest_rank <=? split_rank s) && (split_rank s <=? budget)
      | None => false
      end.

    Definition has_split_image (budget : Z) (l : frame) (p : bool * bool) (r : frame) : bool :=
      has_split budget l p r || has_split budget r p l.

    Definition check_joined '(Joined f rank) : bool :=
      if rank =? 0
      then forallb (fun r => node r =? 0) f && forallb (has_joined 0) (successors t crashes f)
      else forallb (has_joined_image (rank - divisor b)) (successors t crashes f).

    Definition check_split '(Split next l p r rank) : bool :=
      match next with
      | Round =>
          is_safe t (widest_gap t) l r &&
          forallb (fun '(l', r') => has_split_image (rank - divisor b) l' p r') (next_ends t crashes l r)
      | Reveal =>
          forallb (fun g =>
            has_split_image (rank + factor b * g) (side t [g] l) (without g p) r &&
            if same_parities (parities_of [g]) p then has_joined_image (rank + factor b * g) (fill t l [g] r) else true)
          (range 1 (widest_gap t))
      end.

    (** The middle of a start has M - 1 nodes. *)
    Definition check_starts : bool :=
      forallb (fun p => has_split_image (factor b + addend b) (anchor t) p (anchor t))
        (filter (may_start t) (list_prod [true; false] [true; false])).
  End Listed.

  Definition check (c : certificate) : bool :=
    let joined := index (fun s => joined_key (robots s)) (joined_states c) in
    let splits := index (fun s => split_key (left_end s) (parities s) (right_end s)) (split_states c) in
    let lowest_rank := fold_left (fun lowest s => Z.min lowest (split_rank s)) (split_states c) 0 in
    (0 <=? factor b) && (0 <? divisor b) &&
    forallb (check_joined joined) (joined_states c) &&
    forallb (check_split joined splits lowest_rank) (split_states c) &&
    check_starts splits lowest_rank.
End Checker.
