(** * The model

    Short-sighted robots with lights stand on a line, and act in fully synchronous rounds.
    The model is that of Bramas et al., Stand-Up Indulgent Gathering on Lines for Myopic Luminous Robots
    (arXiv:2312.12698). The definitions follow docs/model.md and docs/rules.md of the SUIG Playground. *)

(** Rocq 9 prefers two spellings that Coq 8 lacks. *)
Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Export Ascii String Bool List ZArith Lia FMapPositive.
Export ListNotations.
Open Scope Z_scope.

(** The [count] integers from [first] upward. *)
Definition range (first count : Z) : list Z := map (fun i => first + Z.of_nat i) (seq 0 (Z.to_nat count)).

Definition sum : list Z -> Z := fold_right Z.add 0.

(** ** Robots *)

(** A colour goes by its letter. *)
Definition color := ascii.

Definition among (cs : list color) (c : color) : bool := existsb (Ascii.eqb c) cs.

Record robot := Robot { node : Z; light : color; crashed : bool }.

(** Any number of robots may share a node. *)
Definition frame := list robot.

(** ** Rule tables *)

(** A condition on a row of nodes. The comments show how a table writes it. *)
Inductive pattern :=
| Empty                          (* .          *)
| Any                            (* ?          *)
| Has (c : color)                (* R          *)
| Exactly (cs : list color)      (* R!  {R B}  *)
| Not (p : pattern)              (* ~P         *)
| Then (p q : pattern)           (* P Q        *)
| Both (p q : pattern)           (* (P & Q)    *)
| Either (p q : pattern)         (* (P, Q)     *)
| Repeat (p : pattern) (n : Z).  (* P^n        *)

(** [Left] and [Right] are the sides of the guard in a rule, and the directions of the line in a decision. A rule never
    asks for a [Tie], which arises when a moving rule matches both ways round. *)
Inductive movement := Stay | Left | Right | Tie.

Record rule := Rule {
  label : string;
  left_side : pattern; own_node : pattern; own_color : option color; right_side : pattern;
  new_color : option color; toward : movement }.

Inductive assumption :=
| M_odd | M_even | O_odd | O_even | M_or_O_odd | Not_edge_symmetric
| Phi_at_least_H_plus (k : Z) | Phi_at_least (k : Z).

(** A table at one visibility range. Robots start in the first colour, and earlier rules have priority. Only the
    listed colours can be seen, so the rules must name no other. *)
Record table := Table {
  name : string; phi : Z;
  first_color : color; other_colors : list color;
  assumes : list assumption; rules : list rule }.

Fixpoint width (p : pattern) : Z :=
  match p with
  | Empty | Any | Has _ | Exactly _ => 1
  | Not p | Both p _ | Either p _ => width p
  | Then p q => width p + width q
  | Repeat p n => n * width p
  end.

Fixpoint well_formed (p : pattern) : bool :=
  match p with
  | Empty | Any | Has _ | Exactly _ => true
  | Not p => well_formed p
  | Then p q => well_formed p && well_formed q
  | Both p q | Either p q => well_formed p && well_formed q && (width p =? width q)
  | Repeat p n => well_formed p && (0 <=? n)
  end.

(** Whether the first [width p] nodes of a row match [p]. The row lists the colours on each node. *)
Fixpoint matches (p : pattern) (row : list (list color)) : bool :=
  let here := hd [] row in
  match p with
  | Empty => match here with [] => true | _ => false end
  | Any => true
  | Has c => among here c
  | Exactly cs => forallb (among cs) here && forallb (among here) cs
  | Not p => negb (matches p row)
  | Then p q => matches p row && matches q (skipn (Z.to_nat (width p)) row)
  | Both p q => matches p row && matches q row
  | Either p q => matches p row || matches q row
  | Repeat p n => forallb (fun i => matches p (skipn (Z.to_nat (i * width p)) row)) (range 0 n)
  end.

(** A pattern that is not exactly as wide as the row does not fit it, and its rule never fires. *)
Definition accepts (p : pattern) (row : list (list color)) : bool :=
  if well_formed p && (width p =? Z.of_nat (length row)) then matches p row else false.

(** ** Views and decisions *)

(** A robot sees its own colour, and the colours on each node up to phi away. Each side lists the nearest node first. *)
Record view := View { own : color; here : list color; to_left : list (list color); to_right : list (list color) }.

(** Each colour is listed once, so a robot can neither count robots nor see that one has crashed. *)
Definition colors_on (t : table) (f : frame) (x : Z) : list color :=
  filter (among (map light (filter (fun r => node r =? x) f))) (first_color t :: other_colors t).

Definition view_of (t : table) (f : frame) (r : robot) : view :=
  let side direction := map (fun d => colors_on t f (node r + direction * d)) (range 1 (phi t)) in
  View (light r) (colors_on t f (node r)) (side (-1)) (side 1).

Definition mirror_view (v : view) : view := View (own v) (here v) (to_right v) (to_left v).

Definition opposite (m : movement) : movement := match m with Left => Right | Right => Left | _ => m end.

(** A guard is written from left to right, so its left side begins with the farthest node. *)
Definition enables (v : view) (r : rule) : bool :=
  if accepts (own_node r) [here v] && match own_color r with Some c => Ascii.eqb c (own v) | None => true end
  then accepts (left_side r) (rev (to_left v)) && accepts (right_side r) (to_right v)
  else false.

(** A robot follows the first rule that matches its view or the mirror image. *)
Definition decide (t : table) (v : view) : color * movement :=
  match find (fun r => enables v r || enables (mirror_view v) r) (rules t) with
  | None => (own v, Stay)
  | Some r =>
      (match new_color r with Some c => c | None => own v end,
       match toward r, enables v r, enables (mirror_view v) r with
       | Stay, _, _ => Stay
       | _, true, true => Tie
       | m, true, false => m
       | m, false, _ => opposite m
       end)
  end.

(** ** Rounds and runs *)

Inductive phase := Look | Compute | Move.

(** What the adversary chooses for one robot in one round: its way on a tie, and a phase before which it crashes. *)
Record choice := Choice { goes_left : bool; crashes_before : option phase }.

Definition next_robot (t : table) (f : frame) (r : robot) (ch : choice) : robot :=
  if crashed r then r else
  let (c, m) := decide t (view_of t f r) in
  let step := match m with Stay => 0 | Left => -1 | Right => 1 | Tie => if goes_left ch then -1 else 1 end in
  match crashes_before ch with
  | Some Look | Some Compute => Robot (node r) (light r) true
  | Some Move => Robot (node r) c true
  | None => Robot (node r + step) c false
  end.

(** All robots look at the same frame. The robot at index [i] gets the choice [choices i]. *)
Definition round (t : table) (choices : nat -> choice) (f : frame) : frame :=
  map (fun '(i, r) => next_robot t f r (choices i)) (combine (seq 0 (length f)) f).

(** Frame 0 is the start, and frame [n] follows round [n], in which robot [i] gets the choice [adversary n i]. *)
Fixpoint run (t : table) (adversary : nat -> nat -> choice) (start : frame) (n : nat) : frame :=
  match n with
  | O => start
  | S before => round t (adversary n) (run t adversary start before)
  end.

Inductive crash_model := No_crashes | Crashes_on_one_node.

(** Under [No_crashes] nobody has crashed, since [r'] may be [r]. Otherwise all crashed robots share one node. *)
Definition allows (crashes : crash_model) (f : frame) : Prop :=
  forall r r', In r f -> In r' f -> crashed r = true -> crashed r' = true ->
  crashes = Crashes_on_one_node /\ node r = node r'.

(** ** Starts *)

Fixpoint insert (x : Z) (nodes : list Z) : list Z :=
  match nodes with
  | [] => [x]
  | y :: rest => match x ?= y with Lt => x :: nodes | Eq => nodes | Gt => y :: insert x rest end
  end.

(** The occupied nodes from left to right, each once. *)
Definition occupied (f : frame) : list Z := fold_right insert [] (map node f).

Fixpoint distances (nodes : list Z) : list Z :=
  match nodes with
  | x :: (y :: _) as rest => (y - x) :: distances rest
  | _ => []
  end.

Definition gaps (f : frame) : list Z := distances (occupied f).

(** M counts the nodes from the first occupied one to the last, O counts the occupied ones, and H is the widest gap. *)
Definition M_of (f : frame) : Z := 1 + sum (gaps f).
Definition O_of (f : frame) : Z := Z.of_nat (length (occupied f)).
Definition H_of (f : frame) : Z := fold_right Z.max 0 (gaps f).

(** The occupied nodes mirror each other across an edge exactly if M is even and the gaps are a palindrome. *)
Definition meets (t : table) (f : frame) (a : assumption) : Prop :=
  match a with
  | M_odd => Z.odd (M_of f) = true
  | M_even => Z.odd (M_of f) = false
  | O_odd => Z.odd (O_of f) = true
  | O_even => Z.odd (O_of f) = false
  | M_or_O_odd => Z.odd (M_of f) || Z.odd (O_of f) = true
  | Not_edge_symmetric => ~ (Z.odd (M_of f) = false /\ rev (gaps f) = gaps f)
  | Phi_at_least_H_plus k => H_of f + k <= phi t
  | Phi_at_least k => k <= phi t
  end.

(** Since H is at least 1, a start has two or more occupied nodes. *)
Definition is_start (t : table) (f : frame) : Prop :=
  (forall r, In r f -> light r = first_color t /\ crashed r = false) /\
  1 <= H_of f <= phi t /\
  (forall a, In a (assumes t) -> meets t f a).

(** ** Gathering *)

(** The bound of (factor * M + addend) / divisor rounds. *)
Record bound := Bound { factor : Z; addend : Z; divisor : Z }.

Definition all_on (x : Z) (f : frame) : Prop := forall r, In r f -> node r = x.

(** In every run, all robots, crashed ones too, stay on one node from some frame on, which is within the bound. *)
Definition always_gathers (t : table) (crashes : crash_model) (b : bound) : Prop :=
  forall start adversary,
    is_start t start ->
    (forall n, allows crashes (run t adversary start n)) ->
    exists n x,
      divisor b * Z.of_nat n <= factor b * M_of start + addend b /\
      forall later, (n <= later)%nat -> all_on x (run t adversary start later).
