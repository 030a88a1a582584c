(** Finds the tokens of a line, and shows that a line has at most one list of them. *)

From Coq Require Import Lia PeanoNat.
From Gsix Require Import Maps Meaning Texts Trie.

(** * Sets of values *)

Fixpoint up_to_a_brace (earlier line : text) : text * text :=
  if line is c :: rest then
    if one_of "{}" c then (rev' earlier, line) else up_to_a_brace (c :: earlier) rest
  else (rev' earlier, []).

Fixpoint spaces_before_a_colon (so_far : nat) (line : text) : option nat :=
  if line is c :: rest then
    if N.eqb c 32 then spaces_before_a_colon (S so_far) rest
    else if [c] == ":" then Some so_far else None
  else None.

(** For the text after a `{`: what is between the braces, and the number of spaces before the colon. *)
Definition set_in (line : text) : option (text * nat) :=
  let (inside, others) := up_to_a_brace [] line in
  if starts_with others "}" then option_map (pair inside) (spaces_before_a_colon 0 (tl others))
  else None.

Lemma set_in_complete inside gap rest : existsb (one_of "{}") inside = false ->
  set_in (inside ++ "}" ++ repeat 32%N gap ++ ":" ++ rest) = Some (inside, gap).
Proof.
  intros plain. unfold set_in.
  assert (brace : forall later earlier,
    up_to_a_brace earlier (inside ++ "}" ++ later) = (rev earlier ++ inside, "}" ++ later)).
  { induction inside as [| c more IH]; intros later earlier.
    - now rewrite app_nil_r, <- rev'_rev.
    - apply orb_false_iff in plain as [first plain]. rewrite <- app_comm_cons. cbn [up_to_a_brace].
      rewrite first, IH by assumption. cbn [rev]. now rewrite <- app_assoc. }
  assert (colon : forall n, spaces_before_a_colon n (repeat 32%N gap ++ ":" ++ rest) = Some (gap + n)).
  { induction gap as [| fewer IH]; intros n; [reflexivity |]. rewrite Nat.add_succ_comm. apply IH. }
  rewrite brace. cbn [app tl] in *. now rewrite colon, Nat.add_0_r.
Qed.

Lemma up_to_a_brace_sound line : forall earlier, exists inside others,
  up_to_a_brace earlier line = (rev earlier ++ inside, others)
  /\ line = inside ++ others /\ existsb (one_of "{}") inside = false.
Proof.
  induction line as [| c rest IH]; intros earlier; cbn [up_to_a_brace].
  - exists [], []. now rewrite app_nil_r, rev'_rev.
  - destruct (one_of "{}" c) eqn:brace; [exists [], (c :: rest); now rewrite app_nil_r, rev'_rev |].
    destruct (IH (c :: earlier)) as (inside & others & -> & -> & plain). exists (c :: inside), others.
    cbn [rev existsb]. now rewrite <- app_assoc, brace.
Qed.

Lemma spaces_sound line : forall so_far count, spaces_before_a_colon so_far line = Some count ->
  exists gap rest, count = gap + so_far /\ line = repeat 32%N gap ++ ":" ++ rest.
Proof.
  induction line as [| c later IH]; cbn [spaces_before_a_colon]; intros so_far count; [easy |].
  destruct (N.eqb_spec c 32) as [-> |].
  - intros (gap & rest & -> & ->)%IH. exists (S gap), rest. split; [lia | reflexivity].
  - case same_spec; [| easy]. intros [= ->] [= <-]. now exists 0, later.
Qed.

Lemma set_in_sound line inside gap : set_in line = Some (inside, gap) ->
  existsb (one_of "{}") inside = false
  /\ exists rest, line = inside ++ "}" ++ repeat 32%N gap ++ ":" ++ rest.
Proof.
  unfold set_in. destruct (up_to_a_brace_sound line []) as (found & others & -> & -> & plain).
  destruct (starts_with others "}") eqn:closed; [| easy]. apply same_true in closed.
  destruct others as [| c later]; [easy |]. injection closed as ->. cbn [tl].
  destruct (spaces_before_a_colon 0 later) eqn:colon; intros [= <- <-].
  apply spaces_sound in colon as (gap & rest & -> & ->). rewrite Nat.add_0_r.
  split; [assumption | now exists rest].
Qed.

Lemma past_the_set (inside : text) gap rest :
  skipn (length inside + (2 + gap)) (inside ++ "}" ++ repeat 32%N gap ++ ":" ++ rest) = rest.
Proof. induction inside; [now induction gap | assumption]. Qed.

(** * Tokens *)

Lemma tokens_unique known line ts :
  tokens known line ts -> forall us, tokens known line us -> ts = us.
Proof.
  intros found.
  enough (general : forall again us, tokens known again us -> line = again -> ts = us) by eauto.
  induction found as [| rest ts _ IH | inside gap rest ts plain _ IH
                     | t rest ts token first longest _ _ IH];
    intros ? ? [| rest' us others | inside' gap' rest' us plain' others
               | u rest' us token' first' longest' _ others] equal;
    try solve [easy | destruct t; [| injection equal as -> _ || discriminate equal]; discriminate first
              | destruct u; [| injection equal as <- _ || discriminate equal]; discriminate first'].
  - injection equal as <-. eauto.
  - apply app_inv_head in equal. pose proof (set_in_complete inside gap rest plain) as read.
    rewrite equal, set_in_complete in read by assumption. injection read as -> ->.
    do 4 apply app_inv_head in equal. f_equal. eauto.
  - apply app_eq_app in equal as (more & [[-> ->] | [-> ->]]).
    + assert (more = []) as -> by eauto. rewrite app_nil_r. f_equal. eauto.
    + assert (more = []) as -> by eauto. rewrite app_nil_r. f_equal. eauto.
Qed.

Definition fixed : Trie.t unit := Trie.of_list (map (fun t => (t, tt)) fixed_tokens).

Lemma in_fixed t : Trie.find t fixed <> None <-> In t fixed_tokens.
Proof.
  unfold fixed. induction fixed_tokens as [| first rest IH]; cbn [map Trie.of_list fold_right In].
  - now rewrite Trie.find_empty.
  - rewrite Trie.find_add. destruct (same_spec t first) as [-> |]; [split; [auto | easy] |].
    rewrite IH. intuition congruence.
Qed.

Fixpoint word_length (so_far : nat) (line : text) : nat :=
  match line with
  | c :: rest => if in_word c then word_length (S so_far) rest else so_far
  | [] => so_far
  end.

Lemma word_length_bounds t later : forall so_far,
  forallb in_word t = true -> so_far + length t <= word_length so_far (t ++ later).
Proof.
  induction t as [| c rest IH]; cbn [forallb app length word_length]; intros so_far.
  - intros _. revert so_far. induction later as [| c rest IH]; cbn [word_length]; intros n; [lia |].
    specialize (IH (S n)). destruct (in_word c); lia.
  - intros [-> all]%andb_true_iff. specialize (IH (S so_far) all). lia.
Qed.

Section Lexer.
  Context {A : Type} (names : Trie.t A).

  Definition token_length (line : text) : nat :=
    Nat.max (word_length 0 line) (Nat.max (Trie.longest line fixed) (Trie.longest line names)).

  Definition may_stand (t rest : text) : bool :=
    negb (in_word (last t 0%N) && in_word (hd 0%N rest))
    && (is_word t || (if Trie.find t fixed then true else false)
        || (if Trie.find t names then true else false)).

  (** Passes over the [skip] characters that are left of the newest token. Character 123 is `{`. *)
  Fixpoint lex_from (line : text) (skip : nat) (earlier : list text) : option (list text) :=
    match line, skip with
    | [], _ => Some (rev' earlier)
    | _ :: rest, S fewer => lex_from rest fewer earlier
    | c :: rest, 0 =>
        if N.eqb c 32 then lex_from rest 0 earlier else
        if N.eqb c 123 then
          let? (inside, gap) := set_in rest in
          lex_from rest (length inside + (2 + gap)) (("{" ++ inside ++ "}") :: earlier)
        else
        let more := Nat.pred (token_length line) in
        let t := c :: firstn more rest in
        if may_stand t (skipn more rest) then lex_from rest more (t :: earlier) else None
    end.

  Definition lex (line : text) : option (list text) := lex_from line 0 [].

  Variable known : shapes.
  Hypothesis same_names : forall t, known t <> None <-> Trie.find t names <> None.

  Lemma token_length_bounds t later : is_token known t -> length t <= token_length (t ++ later).
  Proof.
    unfold token_length. intros [[_ word]%andb_true_iff | [found%in_fixed | found%same_names]].
    - apply (word_length_bounds _ later 0) in word. lia.
    - apply (Trie.longest_bounds _ later) in found. lia.
    - apply (Trie.longest_bounds _ later) in found. lia.
  Qed.

  Lemma next_token c rest ts (more := Nat.pred (token_length (c :: rest))) :
    c <> 32%N -> c <> 123%N -> may_stand (c :: firstn more rest) (skipn more rest) = true ->
    tokens known (skipn more rest) ts -> tokens known (c :: rest) ((c :: firstn more rest) :: ts).
  Proof.
    intros no_space%N.eqb_neq no_brace%N.eqb_neq [apart%negb_true_iff token]%andb_true_iff others.
    rewrite <- (firstn_skipn more rest) at 1. apply (tokens_next _ (c :: _)); auto.
    - unfold is_token. rewrite <- in_fixed, same_names.
      destruct (is_word _), (Trie.find _ fixed), (Trie.find _ names); intuition congruence.
    - unfold one_of. cbn [hd existsb]. now rewrite no_space, no_brace.
    - intros extra later parted bound%(token_length_bounds _ later).
      rewrite <- app_assoc, <- parted, <- app_comm_cons, <- app_comm_cons, firstn_skipn in bound.
      apply (f_equal (@length N)) in parted. rewrite skipn_length, app_length in parted.
      cbn [length] in bound. rewrite app_length, firstn_length in bound.
      apply length_zero_iff_nil. subst more. lia.
  Qed.

  Lemma lex_sound line ts : lex line = Some ts -> tokens known line ts.
  Proof.
    enough (general : forall skip earlier, lex_from line skip earlier = Some ts ->
      exists later, ts = rev earlier ++ later /\ tokens known (skipn skip line) later).
    { now intros (later & -> & found)%general. }
    induction line as [| c rest IH]; intros skip earlier; cbn [lex_from].
    - intros [= <-]. exists []. rewrite skipn_nil, app_nil_r. auto using rev'_rev, tokens_end.
    - destruct skip; [| apply IH]. destruct (N.eqb_spec c 32) as [-> |].
      + intros (later & -> & found)%IH. exists later. split; [reflexivity | now constructor].
      + destruct (N.eqb_spec c 123) as [-> |].
        { destruct (set_in rest) as [[inside gap] |] eqn:read; [| easy].
          intros (later & -> & found)%IH. apply set_in_sound in read as (plain & others & ->).
          rewrite past_the_set in found. cbn [rev]. rewrite <- app_assoc. eexists.
          split; [reflexivity | now apply (tokens_set known inside gap others)]. }
        destruct (may_stand _ _) eqn:stands; [| easy]. intros (later & -> & found)%IH.
        cbn [rev]. rewrite <- app_assoc. eexists. split; [reflexivity | now apply next_token].
  Qed.
End Lexer.
