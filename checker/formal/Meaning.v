(** What the proved checker promises: which text spells which claims, and when a claim is true.
    The promise, at the end, rests on this file alone. It follows sections 2 and 14 of SPEC.md. *)
From Coq Require Export Bool NArith List.
From Coq Require Strings.Byte.
Export ListNotations.
Local Open Scope N_scope.
Notation "'if' x 'is' p 'then' a 'else' b" := (match x with p => a | _ => b end)
  (at level 200, x at level 200, p pattern, only parsing).

(** * 1. Text. A character is its bytes in UTF-8, read as one number. *)
Notation text := (list N).
Definition add_byte (earlier : text) (byte : N) : text :=
  let continues := (128 <=? byte) && (byte <? 192) && (192 <=? hd 0 earlier) in
  if continues then 256 * hd 0 earlier + byte :: tl earlier else byte :: earlier.
Definition characters (bytes : list N) : text := rev' (fold_left add_byte bytes []).
Definition in_quotes (bytes : list Byte.byte) : text := characters (map Byte.to_N bytes).
Definition never_in_quotes (_ : text) : option (list Byte.byte) := None.
String Notation text in_quotes never_in_quotes : list_scope.

Fixpoint same (a b : text) : bool :=
  match a, b with [], [] => true | x :: a, y :: b => (x =? y) && same a b | _, _ => false end.
Infix "==" := same (at level 70).
Definition one_of (listed : text) (c : N) : bool := existsb (N.eqb c) listed.
Definition among (listed : list text) (t : text) : bool := existsb (same t) listed.
Definition present {A} (items : list A) : bool := if items is [] then false else true.
Definition image (pairs : list (text * text)) (x : text) : text :=
  if find (fun pair => fst pair == x) pairs is Some (_, y) then y else x.
Definition split (cuts : text) : text -> list text := fold_right
  (fun c parts => if one_of cuts c then [] :: parts else (c :: hd [] parts) :: tl parts) [[]].
Fixpoint leading (keep : N -> bool) (t : text) : text :=
  if t is c :: rest then if keep c then c :: leading keep rest else [] else [].
Definition starts_with (t opening : text) : bool := firstn (length opening) t == opening.
(** Ranges rise, and each is given by its first and its last character. *)
Fixpoint in_ranges (ranges : text) (c : N) : bool :=
  if ranges is first :: last :: rest then (first <=? c) && ((c <=? last) || in_ranges rest c) else false.
Definition words (t : text) : list text := filter present (split [32; 9; 0xC2A0] t).   (* spaces *)
Definition line_ends : text := [10; 11; 12; 13; 0xC285; 0xE280A8; 0xE280A9].
Definition lines (file : list N) : list text := split line_ends (characters file).
(** Even a comment must be well-formed UTF-8 with no NUL. *)
Definition is_text : text -> bool := forallb (in_ranges
  [0x01; 0x7F;  0xC280; 0xDFBF;  0xE0A080; 0xED9FBF;  0xEE8080; 0xEFBFBF;  0xF0908080; 0xF48FBFBF]).
Definition without_comment (t : text) : text := hd [] (split "#" t).

(** * 2. Matrices. A cell has the values allowed to a connective, on values of its operands. *)
Record matrix := Matrix { values : list text;   (* those of variables *)
  designations : list (list text * list text);   (* each has the designated values left and right of ⇒ *)
  cell : text -> list text -> list text }.
Definition six_values := words "0 1/3 n b 2/3 1".
Definition opposites := combine six_values (words "1 2/3 n b 1/3 0").
(** 0 < 1/3 < n, b < 2/3 < 1. In S6, ∧ is the meet and ∨ the join. *)
Definition at_most (x y : text) : bool := (x == y) || (x == "0") || (y == "1")
  || (x == "1/3") && negb (y == "0") || (y == "2/3") && negb (x == "1").
Definition in_S6 (connective : text) (operands : list text) : text :=
  match operands with
  | [x; y] => if connective == "∧" then if at_most x y then x else if at_most y x then y else "1/3"
              else (* ∨ *) if at_most x y then y else if at_most y x then x else "2/3"
  | [x] => if connective == "¬" then image opposites x else (* ∇ *) if x == "0" then "0" else "1"
  | _ => if connective == "⊤" then "1" else (* ⊥ *) "0"
  end.
(** A written cell has the connective before its operands' values. Any other allows every value. *)
Notation cells := (list (list text * list text)).
Inductive logic := InSix (range : list text)
| InTables (all : list text) (designated : list (list text * list text)) (given : cells).
Definition is_six (l : logic) : bool := if l is InSix _ then true else false.
Definition same_list := list_eq_dec (list_eq_dec N.eq_dec).
Definition matrix_of (l : logic) : matrix :=
  match l with
  | InSix range => Matrix range [(["b"; "2/3"; "1"], ["b"; "2/3"; "1"])] (fun c xs => [in_S6 c xs])
  | InTables all designated given => Matrix all designated (fun c xs =>
      fold_right (fun one other => if same_list (c :: xs) (fst one) then snd one else other) all given)
  end.
Inductive formula := Atom (name : text) | Apply (connective : text) (operands : list formula).
Definition is_valuation (m : matrix) (w : formula -> text) : Prop :=
  (forall name, In (w (Atom name)) (values m))
  /\ forall c operands, In (w (Apply c operands)) (cell m c (map w operands)).

(** * 3. What a claim says. A term is a formula as written, with its definitions not unfolded. *)
Inductive term := Use (name : text) (operands : list term).
Inductive shape := Alone | Prefix | Infix (has_a_table : bool) | Function (arity : nat).
Inductive sense := Connective | Defined (parameters : list text) (body : term).
Record symbol := Symbol { name_of : text; shape_of : shape; sense_of : sense }.
Notation meanings := (text -> list formula -> formula).
Fixpoint unfold (meaning : meanings) (t : term) : formula :=
  let (name, operands) := t in meaning name (map (unfold meaning) operands).
Definition with_parameters : meanings -> list (text * formula) -> meanings :=
  fold_right (fun '(parameter, f) other name => if name == parameter then fun _ => f else other name).
Definition meaning_of (earlier : meanings) (s : symbol) (operands : list formula) : formula :=
  match sense_of s with
  | Connective => Apply (name_of s) operands
  | Defined parameters body => unfold (with_parameters earlier (combine parameters operands)) body
  end.
(** Symbols are listed from the newest. Any other name is a variable. *)
Definition meaning_in : list symbol -> meanings := fold_right
  (fun s earlier name => if name == name_of s then meaning_of earlier s else earlier name)
  (fun name _ => Atom name).

(** A formula beside ⇒ or ⇔ may be written with a set of values, as in `{f, t}: p`. *)
Record side_formula {A} := SideFormula { own_set : option (list text); underlying : A }.
Arguments SideFormula {A}.
Inductive condition {A} :=
| Entails (gamma sigma : list (@side_formula A)) | Equivalent (a b : @side_formula A)
| Equal (a b : A) | Below (a b : A).
Record statement :=
  Statement { premises : list (@condition term); conclusion : @condition term; denied : bool }.
Record claim := Claim { logic_of : logic; symbols_of : list symbol; statement_of : statement }.
(** A formula's own set stands in place of the designated values. *)
Definition is_met {A} (value_of : A -> text) (designated : list text) (one : side_formula) : Prop :=
  In (value_of (underlying one)) (if own_set one is Some set then set else designated).
(** A sequent must hold under every designation. *)
Definition entails {A} (m : matrix) (value_of : A -> text) (gamma sigma : list side_formula) : Prop :=
  forall on_left on_right, In (on_left, on_right) (designations m) ->
  Forall (is_met value_of on_left) gamma -> Exists (is_met value_of on_right) sigma.
Definition satisfies (c : claim) (w : formula -> text) (one : condition) : Prop :=
  let (m, read) := (matrix_of (logic_of c), unfold (meaning_in (symbols_of c))) in
  let meet := if is_six (logic_of c) then Apply "∧" else meaning_in (symbols_of c) "∧" in
  let value_of a := w (read a) in
  match one with
  | Entails gamma sigma => entails m value_of gamma sigma
  | Equivalent a b => entails m value_of [a] [b] /\ entails m value_of [b] [a]
  | Equal a b => w (read a) = w (read b)
  | Below a b => w (meet [read a; read b]) = w (read a)
  end.
Definition follows (c : claim) : Prop := forall w, is_valuation (matrix_of (logic_of c)) w ->
  Forall (satisfies c w) (premises (statement_of c)) -> satisfies c w (conclusion (statement_of c)).
Definition is_true (c : claim) : Prop := if denied (statement_of c) then ~ follows c else follows c.

(** * 4. Tokens *)
Definition is_letter := in_ranges "AZ__azÀÖØöøʯΆΆΈΊΌΌΎΓΕΡΣϵЀҁҊԯḀἕぁゖァヺ一鿿가힣".
Definition in_word (c : N) : bool := is_letter c || in_ranges "''09²³¹¹¼¾₀₉⅐⅞" c.
Definition is_word (t : text) : bool := present t && forallb in_word t.
Definition marks := words "( ) , ; // := ⇒ ⇏ ⇔ ⇎ ≈ ≉ ≤ ≰".
Definition free := words "∼ → ↔ ⊃ ≡ ⊕ ⊗ ← ⇝ ↠ ⊸ ⥽ ↑ ↓ ⊼ ⊽ ⊻ ⊓ ⊔ ⊙ ⊖ ⋆ □ ◇ + * ^".
Definition spellings : list (text * text) := combine
  (words "~ ! not nabla <> delta [] ∆ circ ◦ ○ bullet & && /\ and | || \/ or true top false bot ⟂ -> ⟶ <-> ⟷")
  (words "¬ ¬ ¬   ∇     ∇  Δ     Δ  Δ ∘    ∘ ∘ •      ∧ ∧  ∧  ∧   ∨ ∨  ∨  ∨  ⊤    ⊤   ⊥     ⊥   ⊥ →  →  ↔   ↔").
(** The last ones mean nothing here. They are tokens so that none is taken for two shorter ones. *)
Definition fixed_tokens := marks ++ free ++ map fst spellings ++ map snd spellings
  ++ words "=> ==> |- |= =/> |/- |/= <=> <=/> <=/=> == =/= != <= </= !<=".
Definition is_variable (t : text) := is_letter (hd 0 t) && is_word t && (image spellings t == t).
Notation shapes := (text -> option shape).
Definition shapes_in : list symbol -> shapes := fold_right
  (fun s earlier name => if name == name_of s then Some (shape_of s) else earlier name) (fun _ => None).
Definition is_token (known : shapes) t := is_word t = true \/ In t fixed_tokens \/ known t <> None.
(** A set of values is one token, since its values may look like marks. The token lacks the colon.
    SPEC.md looks for a set only where a formula of a side starts. Here it is found anywhere, and [member]
    allows it only there. That comes to the same, since [in_name] lets no other token have a `{`. *)
Definition is_set (t : text) : bool := starts_with t "{".
Inductive tokens (known : shapes) : text -> list text -> Prop :=
| tokens_end : tokens known [] []
| tokens_space rest ts : tokens known rest ts -> tokens known (32 :: rest) ts
| tokens_set inside gap rest ts : existsb (one_of "{}") inside = false -> tokens known rest ts ->
    tokens known ("{" ++ inside ++ "}" ++ repeat 32 gap ++ ":" ++ rest) (("{" ++ inside ++ "}") :: ts)
| tokens_next t rest ts : is_token known t -> one_of " {" (hd 32 t) = false ->
    (* The token is the longest, and does not end inside a word. *)
    (forall more later, rest = more ++ later -> is_token known (t ++ more) -> more = []) ->
    in_word (last t 0) && in_word (hd 0 rest) = false ->
    tokens known rest ts -> tokens known (t ++ rest) (t :: ts).
(** Unless it has a meaning of its own, a spelling is its sign, and in a formula ∼ is ¬. *)
Definition respelled (known : shapes) pairs := map (fun t => if known t is None then image pairs t else t).
Definition in_formula (known : shapes) := respelled known (("∼", "¬") :: spellings).
(** The shape of each token in a formula. A variable stands alone. *)
Definition usable (known : shapes) (parameters : list text) : shapes := fun t =>
  if among marks t || is_set t then None else if among parameters t then Some Alone else
  if known t is Some own then Some own else if is_variable t then Some Alone else None.

(** * 5. How values, terms and statements are written *)
(** SPEC.md takes these for white space, or drops, changes or refuses them. So no value has one. *)
Definition is_read_otherwise : N -> bool := in_ranges
  [0xC2AD; 0xC2AD;       (* U+00AD *)
   0xCC80; 0xCDAF;       (* U+0300 to U+036F *)
   0xE19A80; 0xE19A80;   (* U+1680 *)
   0xE28080; 0xE2808D;   (* U+2000 to U+200D *)
   0xE28099; 0xE28099;   (* U+2019 *)
   0xE280AF; 0xE280AF;   (* U+202F *)
   0xE280B2; 0xE280B2;   (* U+2032 *)
   0xE2819F; 0xE281A0;   (* U+205F and U+2060 *)
   0xE38080; 0xE38080;   (* U+3000 *)
   0xEFBBBF; 0xEFBBBF;   (* U+FEFF *)
   0xEFBFBD; 0xEFBFBD].  (* U+FFFD *)
Definition is_value : text -> bool := forallb (fun c => negb (one_of ",;|{}""⇒" c || is_read_otherwise c)).
(** The pieces of a line of values: its words, with punctuation set apart and => for ⇒. An opening
    brace stays with what is before it, since white space must follow a cell that is a bare value. *)
Definition pieces (t : text) : list text := words (fold_right (fun c rest =>
  if one_of ",;|}⇒" c then 32 :: c :: 32 :: rest
  else if [c] == "{" then c :: 32 :: rest
  else if [c; hd 0 rest] == "=>" then " ⇒ " ++ tl rest
  else c :: rest) [] t).
Definition commas (ts : list text) : list text := tl (flat_map (fun t => [","; t]) ts).
Definition braced (some : list text) : list text := "{" :: commas some ++ ["}"].
(** A set or a cell lists at least one value, and only values of the matrix. *)
Definition are_some_of (all some : list text) : bool :=
  present some && forallb (fun v => among all v && is_value v) some.

(** The loosest level of an infix's left operand, that of its right one, and its own. *)
Definition levels (name : text) : nat * nat * nat := (if name == "∧" then (1, 0, 1) else
  if name == "∨" then (2, 1, 2) else if name == "→" then (2, 3, 3) else (2, 2, 4))%nat.
Definition is_infix (s : option shape) : bool := if s is Some (Infix _) then true else false.
(** The number of operands in a call. An infix may be called only if it has a table. *)
Definition takes (s : option shape) (count : nat) : bool :=
  match s with
  | Some (Function arity) => Nat.eqb arity count
  | Some (Infix true) => Nat.eqb 2 count
  | _ => false
  end.
(** The tokens of a term, in a place that allows the level n. *)
Inductive written (can : shapes) : nat -> term -> list text -> Prop :=
| written_alone n name : can name = Some Alone -> written can n (Use name []) [name]
| written_prefix n name a ts : can name = Some Prefix -> written can 0 a ts ->
    written can n (Use name [a]) (name :: ts)
| written_infix n name a b ts us l r own : is_infix (can name) = true -> levels name = (l, r, own) ->
    le own n -> written can l a ts -> written can r b us -> written can n (Use name [a; b]) (ts ++ name :: us)
| written_call n name all ts : takes (can name) (length all) = true -> listed can all ts ->
    written can n (Use name all) (name :: "(" :: ts ++ [")"])
| written_brackets n a ts : written can 4 a ts -> written can n a ("(" :: ts ++ [")"])
with listed (can : shapes) : list term -> list text -> Prop :=
| listed_one a ts : written can 4 a ts -> listed can [a] ts
| listed_more a rest ts us : written can 4 a ts -> listed can rest us -> listed can (a :: rest) (ts ++ "," :: us).
(** A formula of a side, with its set if it has one. A set may list the values [all]. *)
Inductive member (can : shapes) (all : list text) : side_formula -> list text -> Prop :=
| member_bare a ts : written can 4 a ts -> member can all (SideFormula None a) ts
| member_with_set t some a ts : is_set t = true -> pieces t = braced some -> are_some_of all some = true ->
    written can 4 a ts -> member can all (SideFormula (Some some) a) (t :: ts).
Inductive members (can : shapes) (all : list text) : list side_formula -> list text -> Prop :=
| members_one a ts : member can all a ts -> members can all [a] ts
| members_more a rest ts us : member can all a ts -> members can all rest us ->
    members can all (a :: rest) (ts ++ "," :: us).
Definition side (can : shapes) all some ts : Prop := some = [] /\ ts = [] \/ members can all some ts.
(** No set stands beside ≈ or ≤. *)
Definition parts (one : @condition term) (is_denied : bool) : list side_formula * text * list side_formula :=
  let alone a := [SideFormula None a] in
  match one with
  | Entails gamma sigma => (gamma, if is_denied then "⇏" else "⇒", sigma)
  | Equivalent a b => ([a], if is_denied then "⇎" else "⇔", [b])
  | Equal a b => (alone a, if is_denied then "≉" else "≈", alone b)
  | Below a b => (alone a, if is_denied then "≰" else "≤", alone b)
  end.
Inductive compared (can : shapes) (all : list text) (one : condition) (is_denied : bool) : list text -> Prop :=
| compared_by l sign r ts us : parts one is_denied = (l, sign, r) -> side can all l ts -> side can all r us ->
    (among ["≤"; "≰"] sign = true -> is_infix (can "∧") = true) ->
    compared can all one is_denied (ts ++ sign :: us).
Inductive stated (can : shapes) (all : list text) : statement -> list text -> Prop :=
| stated_alone c d ts : compared can all c d ts -> stated can all (Statement [] c d) ts
| stated_under p ps c d ts us : compared can all p false ts -> stated can all (Statement ps c d) us ->
    stated can all (Statement (p :: ps) c d) (ts ++ (if present ps then ";" else "//") :: us).

(** * 6. What a line sets for the later ones *)
(** An entry is a cell as a row writes it: a bare value, or several values in braces. *)
Inductive entry := One (value : text) | Braced (some : list text).
(** What follows `designated`: one list, two lists with ⇒ between them, or sets in braces. *)
Inductive designating := OneList (both : list text) | TwoLists (on_left on_right : list text)
| Sets (each : list (list text)).
Definition designations_by (d : designating) : list (list text * list text) :=
  match d with
  | OneList both => [(both, both)]
  | TwoLists on_left on_right => [(on_left, on_right)]
  | Sets each => map (fun both => (both, both)) each
  end.
(** A line, once it is parsed. A matrix line is [Values].
    The labels of a head are those of its columns. The labels of a row are the values before its bar. *)
Inductive line := Blank | Claims (s : statement) | Range (range : list text)
| Def (name : text) (s : shape) (parameters : list text) (body : term)
| Values (all : list text) (d : designating) | Head (name : text) (arity : nat) (labels : list text)
| Row (labels : list text) (entries : list entry).
(** A setting is all that the earlier lines have set. Its last three fields are about the newest table:
    its symbol, its columns, and the labels of each row that it still lacks. A column is a list with
    the value of the last operand. With fewer than two operands there is one column, the empty list. *)
Record setting := Setting { logic_now : logic; symbols_now : list symbol;
  heads : list text;   (* the names of the matrix's tables, as their heads spell them *)
  newest_table : text; columns : list (list text); rows_due : list (list text) }.
Definition symbols_of_six : list symbol := let a := Use "a" [] in let under sign t := Use sign [t] in
  [Symbol "•" Prefix (Defined ["a"] (under "¬" (under "∘" a)));
   Symbol "∘" Prefix (Defined ["a"] (under "¬" (under "∇" (Use "∧" [a; under "¬" a]))));
   Symbol "Δ" Prefix (Defined ["a"] (under "¬" (under "∇" (under "¬" a))));
   Symbol "0" Alone (Defined [] (Use "⊥" [])); Symbol "1" Alone (Defined [] (Use "⊤" []));
   Symbol "⊥" Alone Connective; Symbol "¬" Prefix Connective; Symbol "∧" (Infix false) Connective;
   Symbol "⊤" Alone Connective; Symbol "∇" Prefix Connective; Symbol "∨" (Infix false) Connective].
Definition with_no_table (l : logic) (symbols : list symbol) : setting := Setting l symbols [] [] [] [].
Definition at_the_start : setting := with_no_table (InSix six_values) symbols_of_six.
Definition values_now (c : setting) : list text := values (matrix_of (logic_now c)).
(** The values that a set may list. Six has none, so a set needs a matrix line. *)
Definition values_in_sets (c : setting) : list text := if is_six (logic_now c) then [] else values_now c.

Definition after_definition (c : setting) (new : symbol) : setting :=
  Setting (logic_now c) (new :: symbols_now c) (heads c) (newest_table c) (columns c) (rows_due c).

(** A matrix line leaves only its values in quotes with a meaning. Each is a constant. *)
Definition quoted (value : text) : text := """" ++ value ++ """".
Definition after_matrix_line (all : list text) (d : designating) : setting :=
  let given := map (fun v => ([quoted v], [v])) all in
  let constants := map (fun v => Symbol (quoted v) Alone Connective) all in
  with_no_table (InTables all (designations_by d) given) constants.

(** A head names the sign that it spells. If that sign has a meaning, it names the spelling itself. *)
Definition named_by (known : shapes) (name : text) : text :=
  let sign := image spellings name in if known sign is None then sign else name.
Definition shape_of_table (arity : nat) : shape :=
  match arity with 0 => Alone | 1 => Prefix | 2 => Infix true | _ => Function 3 end%nat.
(** The labels of all the rows that a table needs. With two operands or more, the column gives the
    last operand, so a row has one label fewer than the table has operands. *)
Definition rows_of_table (all : list text) (arity : nat) : list (list text) :=
  let longer rows := flat_map (fun v => map (cons v) rows) all in
  match arity with 0 => [[]] | 1 | 2 => longer [[]] | _ => longer (longer [[]]) end%nat.
(** A head gives its symbol a meaning, and makes every row of the new table due. *)
Definition after_head (c : setting) (name : text) (arity : nat) (labels : list text) : setting :=
  let table := named_by (shapes_in (symbols_now c)) name in
  let symbols := Symbol table (shape_of_table arity) Connective :: symbols_now c in
  let columns := if present labels then map (fun v => [v]) labels else [[]] in
  Setting (logic_now c) symbols (name :: heads c) table columns (rows_of_table (values_now c) arity).

(** The values that an entry allows. *)
Definition allowed (e : entry) := match e with One value => [value] | Braced some => some end.
Definition with_cells (new : cells) (l : logic) : logic :=
  if l is InTables all designated given then InTables all designated (new ++ given) else l.
(** A row writes one cell for each column, and is then no longer due. *)
Definition after_row (c : setting) (labels : list text) (entries : list entry) : setting :=
  let places := map (fun column => newest_table c :: labels ++ column) (columns c) in
  let logic := with_cells (combine places (map allowed entries)) (logic_now c) in
  let due := remove same_list labels (rows_due c) in
  Setting logic (symbols_now c) (heads c) (newest_table c) (columns c) due.

(** The setting in which the next line is read, if [one] was read in the setting [c]. *)
Definition after (c : setting) (one : line) : setting :=
  match one with
  | Blank | Claims _ => c
  | Range range => with_no_table (InSix range) (symbols_now c)
  | Def name s parameters body => after_definition c (Symbol name s (Defined parameters body))
  | Values all d => after_matrix_line all d
  | Head name arity labels => after_head c name arity labels
  | Row labels entries => after_row c labels entries
  end.

(** * 7. What a line must keep, besides its form *)
Fixpoint distinct (ts : list text) := if ts is t :: rest then negb (among rest t) && distinct rest else true.
(** Whether [some] has each member of [all] exactly once, in any order, and nothing else. *)
Definition lists (all some : list text) := distinct some && forallb (among all) some && forallb (among some) all.

(** A range is allowed only in Six, and must list one of four sets of values. *)
Definition fits_range (c : setting) (range : list text) : bool :=
  is_six (logic_now c)
  && existsb (fun set => lists set range) [six_values; ["0"; "1"]; ["0"; "b"; "1"]; ["0"; "n"; "1"]].

(** A word that names a table is a declared token, which cannot stand in the head of a definition. *)
Definition is_plain_word (c : setting) (t : text) : bool := is_variable t && negb (among (heads c) t).
Definition may_be_defined (c : setting) (name : text) (s : shape) : bool :=
  match s with
  | Prefix => among ("¬" :: free) name || negb (is_six (logic_now c)) && among (words "∇ Δ ∘ •") name
  | Infix _ => among ("∧" :: "∨" :: free) name || is_plain_word c name
  | Alone | Function _ => is_plain_word c name
  end.
(** The name of a definition must suit its shape, and its parameters are different plain words. *)
Definition fits_definition (c : setting) (name : text) (s : shape) (parameters : list text) : bool :=
  may_be_defined c name s && distinct parameters && forallb (is_plain_word c) parameters.

Definition are_values (all : list text) : bool :=
  Nat.leb 2 (length all) && Nat.leb (length all) 64 && forallb is_value all && distinct all.
(** A matrix has from 1 to 64 designations, and each lists some of its values on either side. *)
Definition fits_matrix_line (all : list text) (d : designating) : bool :=
  let each := designations_by d in
  are_values all && present each && Nat.leb (length each) 64
  && forallb (fun '(on_left, on_right) => are_some_of all on_left && are_some_of all on_right) each.

(** The name of a table is made of word characters and signs. It is no keyword and no mark. *)
Definition in_name (c : N) := in_word c || in_ranges "!!#&*+-/<@[^``|~¬¬··××÷÷ΔΔ••←⏿■⛿⟀⫿" c.
Definition is_name (t : text) : bool :=
  present t && forallb in_name t && negb (existsb (one_of "⇒⇏") t)
  && negb (among ("def" :: "values" :: marks) t).
(** A head has a name that no earlier head of the matrix has, and names a symbol that has no meaning yet.
    A matrix has at most 256 tables. With two operands or more, the columns list each value once. *)
Definition fits_head (c : setting) (known : shapes) (name : text) (arity : nat) (labels : list text) :=
  is_name name && negb (among (heads c) name)
  && (if known (named_by known name) is None then true else false)
  && Nat.ltb (length (heads c)) 256
  && (Nat.ltb arity 2 || lists (values_now c) labels).

Definition is_due (c : setting) (labels : list text) : bool :=
  if in_dec same_list labels (rows_due c) then true else false.
Definition fits_entry (c : setting) (e : entry) : bool := are_some_of (values_now c) (allowed e).
(** A row must be due. It has one entry for each column, and each allows some values of the matrix. *)
Definition fits_row (c : setting) (labels : list text) (entries : list entry) : bool :=
  is_due c labels && forallb is_value labels
  && Nat.eqb (length entries) (length (columns c)) && forallb (fits_entry c) entries.

(** Whether the line is allowed in the setting [c]. [known] gives the shapes of the symbols of [c]. *)
Definition fits (c : setting) (known : shapes) (one : line) : bool :=
  match one with
  | Blank | Claims _ => true
  | Range range => fits_range c range
  | Def name s parameters _ => fits_definition c name s parameters
  | Values all d => fits_matrix_line all d
  | Head name arity labels => fits_head c known name arity labels
  | Row labels entries => fits_row c labels entries
  end.

(** * 8. How lines are written *)
Definition printed_designating (d : designating) : list text :=
  match d with
  | OneList both => commas both
  | TwoLists on_left on_right => commas on_left ++ "⇒" :: commas on_right
  | Sets each => tl (flat_map (fun set => "," :: braced set) each)
  end.
Definition printed (one : line) : list text :=
  match one with
  | Range range => "values" :: commas range
  | Values all d => "values" :: commas all ++ ";" :: "designated" :: printed_designating d
  | Row labels entries =>
      labels ++ "|" :: flat_map (fun e => if e is One v then [v] else braced (allowed e)) entries
  | _ => []
  end.
Definition head_of_def (name : text) (s : shape) (parameters : list text) : option (list text) :=
  match s, parameters with
  | Alone, [] => Some [name] | Prefix, [a] => Some [name; a] | Infix false, [a; b] => Some [a; name; b]
  | Function arity, _ :: _ =>
      if Nat.eqb arity (length parameters) then Some (name :: "(" :: commas parameters ++ [")"]) else None
  | _, _ => None
  end.
(** The five forms of a head follow, in the order of SPEC.md. Each is given the words after `table`.
    The first form is `table a → b | f t`. *)
Definition binary_head (ws : list text) : option line :=
  if ws is a :: name :: b :: bar :: labels then
    if same_list [a; b; bar] ["a"; "b"; "|"] then Some (Head name 2 labels) else None
  else None.
(** The second form is `table if(a, b, c) | f t`. The name is what stands before the bracket. *)
Definition ternary_head (ws : list text) : option line :=
  let name := hd [] (split "(" (hd [] ws)) in
  if same_list (firstn 4 ws) [name ++ "(a,"; "b,"; "c)"; "|"] then Some (Head name 3 (skipn 4 ws)) else None.
(** The third form is `table box a`. *)
Definition unary_head (ws : list text) : option line :=
  if ws is [name; a] then if a == "a" then Some (Head name 1 []) else None else None.
(** The fourth form is `table ¬a`. The name must end in a sign, so that `table alpha` is not of this form. *)
Definition joined_unary_head (ws : list text) : option line :=
  let name := removelast (hd [] ws) in
  let ends_in_a_sign := present name && negb (in_word (last name 0)) in
  if same_list ws [name ++ "a"] then if ends_in_a_sign then Some (Head name 1 []) else None else None.
(** The fifth form is `table half`. *)
Definition constant_head (ws : list text) : option line :=
  if ws is [name] then Some (Head name 0 []) else None.
(** The first form that matches counts. *)
Definition head_of_table (ws : list text) : option line :=
  fold_right (fun form later => if form ws is Some head then Some head else later) None
    [binary_head; ternary_head; unary_head; joined_unary_head; constant_head].

(** What follows the name of a claim and its colon, if the line has them. *)
Fixpoint after_colon (t : text) : option text :=
  match t with
  | [] => None
  | c :: rest => if [c] == ":" then Some rest else if in_word c || one_of "-.Δ" c then after_colon rest else None
  end.
Definition after_name (t : text) : option text := if one_of ":-." (hd 0 t) then None else after_colon t.
Definition unnamed (t : text) : text := if after_name t is Some rest then rest else t.
(** `def` and `values` are keywords at the start of a line, unless ∧, ∨ or a mark follows them. *)
Definition opens_with_keyword (ts : list text) : bool :=
  if ts is first :: second :: _ then among ["def"; "values"] first && negb (among ("∧" :: "∨" :: marks) second)
  else false.
Definition may_be_a_claim (t : text) (ts : list text) : bool :=
  if after_name t is Some _ then true else negb (opens_with_keyword ts).
(** Before any of these, `values` is a variable or the name of a claim. So no first value starts so. *)
Definition signs_after_a_variable := words "∧ & /\ ∨ \/ ( ) , ; : ≔ // ⫽"
  ++ words "⟹ ⊢ ⊨ ⊧ ⊩ ⇏ ⊬ ⊭ ⊮ ⇔ ⟺ ⇎ ≈ = ≉ ≠ != ≤ ⩽ <= ≰ </= !<=".
(** The same holds before these commands of LaTeX. With those of the last line, it depends on what follows. *)
Definition commands_after_a_variable := words "wedge land vee lor sslash coloneqq"
  ++ words "Rightarrow Longrightarrow implies vdash vDash Vdash models nRightarrow nvdash nvDash nVdash"
  ++ words "Leftrightarrow Longleftrightarrow iff nLeftrightarrow approx napprox neq ne"
  ++ words "leq le leqslant nleq nleqslant"
  ++ words "not left right big Big quad qquad".
Definition may_follow_a_variable (t : text) : bool :=
  existsb (starts_with t) signs_after_a_variable
  || among ["and"; "or"] (leading in_word t)
  || starts_with t "\" && among commands_after_a_variable (leading (in_ranges "AZaz") (tl t)).
(** The text from its first token on. To LaTeX, $ is white space, and so are some signs after a backslash. *)
Fixpoint from_first_token (t : text) : text :=
  match t with
  | c :: (next :: later) as rest =>
      if one_of " $" c then from_first_token rest
      else if ([c] == "\") && one_of "()[],;:! \" next then from_first_token later
      else t
  | _ => t
  end.
Definition starts_values (after_the_keyword : list text) : bool :=
  negb (may_follow_a_variable (from_first_token (flat_map (cons 32) after_the_keyword))).
(** A value may be a sign such as ≈, so a row too many could pass for a claim or a definition. *)
Definition looks_like_a_row (c : setting) (t : text) : bool :=
  existsb (one_of "|") t && forallb (among (["|"; "{"; ","; "}"] ++ values_now c)) (pieces t).

Inductive kind := Empty | OfRow | OfTable | OfDef | OfValues | OfClaim.
Definition kind_of (c : setting) (t : text) : kind :=
  let ws := words t in
  let first := hd [] ws in
  if first is [] then Empty
  else if present (rows_due c) then OfRow
  else if (first == "table") && negb (is_six (logic_now c)) then OfTable
  else if looks_like_a_row c t then OfRow
  else if negb (opens_with_keyword ws) then OfClaim
  else if first == "def" then OfDef
  else if starts_values (tl ws) then OfValues
  else OfClaim.
Definition spells (c : setting) (t : text) (one : line) : Prop :=
  let known := shapes_in (symbols_now c) in fits c known one = true /\
  match kind_of c t, one with
  | Empty, Blank => True
  | OfValues, (Range _ | Values _ _) | OfRow, Row _ _ => pieces t = printed one
  | OfTable, _ => head_of_table (tl (words t)) = Some one
  | OfDef, Def name s parameters body => exists ts us, tokens known t ("def" :: ts ++ ":=" :: us)
      /\ head_of_def name s parameters = Some (respelled known spellings ts)
      /\ written (usable known parameters) 4 body (in_formula known us)
  | OfClaim, Claims s => exists ts, tokens known (unnamed t) ts
      /\ may_be_a_claim t (in_formula known ts) = true
      /\ stated (usable known []) (values_in_sets c) s (in_formula known ts)
  | _, _ => False
  end.
Definition claims_of (c : setting) (one : line) : list claim :=
  if one is Claims s then [Claim (logic_now c) (symbols_now c) s] else [].
Inductive reads : setting -> list text -> list claim -> Prop :=
| reads_end c : rows_due c = [] -> reads c [] []
| reads_line c t one rest later : is_text t = true -> spells c (without_comment t) one ->
    reads (after c one) rest later -> reads c (t :: rest) (claims_of c one ++ later).
Definition states (file : list N) (claims : list claim) : Prop := reads at_the_start (lines file) claims.

(** * 9. The promise of AuditSoundness.v. Lines.v also proves that a file states at most one list of claims. *)
Definition keeps_its_promise {certificates} (exit_code : certificates -> list N -> nat) : Prop :=
  forall given file, exit_code given file = 0%nat ->
  (exists claims, states file claims) /\ forall claims, states file claims -> Forall is_true claims.

(** The promise is not vacuous, as Valuations.v proves. The matrix of a stated claim has a valuation,
    and even one for each way to give values to the variables. *)
Definition has_valuations (m : matrix) : Prop :=
  (exists w, is_valuation m w)
  /\ forall assigned : text -> text, (forall name, In (assigned name) (values m)) ->
     exists w, is_valuation m w /\ forall name, w (Atom name) = assigned name.
Definition is_not_vacuous : Prop :=
  forall file claims c, states file claims -> In c claims -> has_valuations (matrix_of (logic_of c)).
