(** One run of the proved checker: first the certificates, and then the claims, line by line. *)

From Gsix Require Import Maps Meaning Texts Trie Lexer Lines Subformulas Unfolding.
From Gsix Require Import Cbor Facts Merging Verify InSix InTables.

(** A certificate is read when its turn comes, so only one is held at a time. *)
Notation source := (unit -> option file).

Definition see_certificate '((known, earlier) : facts * list (option fault)) (bytes_of : source) :=
  match option_map verify (bytes_of tt) with
  | None => (known, Some Unreadable :: earlier)
  | Some (Faulty cause) => (known, Some cause :: earlier)
  | Some (Read (names, c, is_valid) _) =>
      if take_in known names c is_valid is Some more then (more, None :: earlier)
      else (known, Some BadName :: earlier)
  end.

Inductive refusal := NotText | NotCanonical | TableUnfinished | TooLarge | SequentUnderEquation.

(** Places are numbers of lines. *)
Inductive reading :=
  Refused (place : nat) (why : refusal) | Whole (claims : nat) (unestablished : list nat).

Definition decide (known : facts) (l : logic) (names : scope) (s : statement) : bool + refusal :=
  if unfold_statement (is_six l) (runners_by names) s is Some u then
    match l with
    | InSix range =>
        if decide_in_six known range (negb (denied s)) u is Some yes then inl yes
        else inr SequentUnderEquation
    | InTables all designated given =>
        if decide_in_tables all designated given known (negb (denied s)) u is Some yes then inl yes
        else inr TooLarge
    end
  else inr TooLarge.

(** Most lines leave the symbols as they are, or add one. *)
Definition scope_after (c : setting) (one : line) (names : scope) : scope :=
  match one, symbols_now (after c one) with
  | Values _ _, symbols => scope_of symbols
  | (Def _ _ _ _ | Head _ _ _), newest :: _ => add_symbol newest names
  | _, _ => names
  end.

Fixpoint see_lines (known : facts) (texts : list text) (places : list nat) (c : setting)
    (names : scope) (claims : nat) (unestablished : list nat) : reading :=
  let place := hd 0 places in
  match texts with
  | [] =>
      if present (rows_due c) then Refused place TableUnfinished
      else Whole claims (rev' unestablished)
  | t :: rest =>
      if negb (is_text t) then Refused place NotText else
      match parse_line c (shapes_by names) (lex (by_name names)) (without_comment t) with
      | None => Refused place NotCanonical
      | Some (Claims s) =>
          match decide known (logic_now c) names s with
          | inl yes =>
              let lacking := if yes then unestablished else place :: unestablished in
              see_lines known rest (tl places) c names (S claims) lacking
          | inr why => Refused place why
          end
      | Some one =>
          let names := scope_after c one names in
          see_lines known rest (tl places) (after c one) names claims unestablished
      end
  end.

(** For messages: the place of each of [lines file], where CRLF counts once, and then of the end. *)
Definition line_numbers (file : list N) : list nat :=
  let see '(previous, place, earlier) c :=
    if one_of line_ends c
    then (c, if [previous; c] == [13; 10]%N then place else S place, place :: earlier)
    else (c, place, earlier) in
  let '(_, place, earlier) := fold_left see (characters file) (0%N, 1, []) in
  rev' (place :: place :: earlier).

Record report := Report { faults : list (option fault); claims_read : reading }.

Definition audit (certificates : list source) (file : list N) : report :=
  let (known, faults) := fold_left see_certificate certificates (no_facts, []) in
  let names := scope_of (symbols_now at_the_start) in
  Report (rev' faults) (see_lines known (lines file) (line_numbers file) at_the_start names 0 []).

Definition is_fault (one : option fault) : bool := if one is Some _ then true else false.

Definition leaves_no_verdict (one : option fault) : bool :=
  match one with Some (Unreadable | OtherVersion | NameTooLong) => true | _ => false end.

Definition exit_code (r : report) : nat :=
  match claims_read r, faults r with
  | (Refused _ _ | Whole 0 _), _ | _, [] => 2
  | Whole _ unestablished, all =>
      if existsb leaves_no_verdict all then 2
      else if present unestablished || existsb is_fault all then 1
      else 0
  end.
