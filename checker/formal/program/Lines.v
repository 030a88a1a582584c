(** Parses a line, and shows that no text spells two different things. *)

From Coq Require Import Lia PeanoNat.
From Gsix Require Import Maps Meaning Texts Trie Lexer Terms Sides Statements.

(** * Lists with commas, and the lines of values *)

Fixpoint read_commas_after (earlier ts : list text) : list text * list text :=
  match ts with
  | t :: comma :: rest =>
      if comma == "," then read_commas_after (t :: earlier) rest else (rev' (t :: earlier), comma :: rest)
  | _ => (rev_append earlier ts, [])
  end.

Definition read_commas : list text -> list text * list text := read_commas_after [].

Lemma read_commas_complete ts rest :
  ts <> [] -> (hd [] rest == ",") = false -> read_commas (commas ts ++ rest) = (ts, rest).
Proof.
  destruct ts as [| t more]; [easy |]. intros _ ends.
  enough (general : forall earlier, read_commas_after earlier (commas (t :: more) ++ rest)
    = (rev_append earlier (t :: more), rest)) by apply general.
  revert t. induction more as [| next more IH]; intros t earlier.
  - destruct rest; [reflexivity |]. cbn [commas flat_map tl app read_commas_after hd] in *.
    now rewrite ends.
  - change (commas (t :: next :: more) ++ rest) with (t :: "," :: commas (next :: more) ++ rest).
    cbn [read_commas_after]. now rewrite same_refl, IH.
Qed.

(** Each set has a comma and a brace before its values. At most [count] sets are read. *)
Fixpoint guess_sets (count : nat) (ts : list text) : list (list text) :=
  match count, ts with
  | S fewer, _ :: _ :: rest => let (some, others) := read_commas rest in some :: guess_sets fewer (tl others)
  | _, _ => []
  end.

Definition guess_designating (ts : list text) : designating :=
  if hd [] ts == "{" then Sets (guess_sets 64 ("," :: ts)) else
  let (first, others) := read_commas ts in
  if others is _ :: second then TwoLists first (fst (read_commas second)) else OneList first.

Definition guess_values (ts : list text) : line :=
  let (all, rest) := read_commas (tl ts) in
  if rest is _ :: _ :: sets then Values all (guess_designating sets) else Range all.

Fixpoint guess_entries (count : nat) (ts : list text) : list entry :=
  match count, ts with
  | S fewer, t :: rest =>
      if t == "{"
      then let (some, others) := read_commas rest in Braced some :: guess_entries fewer (tl others)
      else One t :: guess_entries fewer rest
  | _, _ => []
  end.

Fixpoint guess_row (count : nat) (labels ts : list text) : line :=
  match ts with
  | t :: rest =>
      if t == "|" then Row (rev' labels) (guess_entries count rest)
      else guess_row count (t :: labels) rest
  | [] => Row [] []
  end.

Lemma guess_range_complete c known range :
  fits c known (Range range) = true -> guess_values (printed (Range range)) = Range range.
Proof.
  intros [_ listed]%andb_true_iff. unfold guess_values. cbn [printed tl].
  rewrite <- (app_nil_r (commas _)), read_commas_complete; now destruct range.
Qed.

Lemma value_is_no_mark v mark : is_value v = true -> is_value mark = false -> (v == mark) = false.
Proof. destruct (same_spec v mark); congruence. Qed.

Lemma list_opens_with_no_brace all some rest :
  are_some_of all some = true -> (hd [] (commas some ++ rest) == "{") = false.
Proof.
  destruct some; [easy |]. intros [_ [[_ first]%andb_true_iff _]%andb_true_iff]%andb_true_iff.
  now apply value_is_no_mark.
Qed.

Lemma guess_sets_complete each : ~ In [] each -> forall count, length each <= count ->
  guess_sets count (flat_map (fun set => "," :: braced set) each) = each.
Proof.
  induction each as [| set rest IH]; intros filled [| fewer] enough; try easy.
  cbn [flat_map braced app guess_sets length In] in *.
  rewrite <- app_assoc, read_commas_complete by auto. cbn [app tl]. rewrite IH; auto with arith.
Qed.

Lemma guess_designating_complete all d :
  fits_matrix_line all d = true -> guess_designating (printed_designating d) = d.
Proof.
  intros [[[_ some]%andb_true_iff few%Nat.leb_le]%andb_true_iff listed]%andb_true_iff.
  rewrite forallb_forall in listed. unfold guess_designating.
  destruct d as [both | l r | each]; cbn [printed_designating designations_by] in *.
  - destruct (andb_prop _ _ (listed _ (in_eq _ _))) as [first _]. rewrite <- (app_nil_r (commas _)).
    rewrite (list_opens_with_no_brace _ _ _ first), read_commas_complete; now destruct both.
  - destruct (andb_prop _ _ (listed _ (in_eq _ _))) as [first second].
    rewrite (list_opens_with_no_brace _ _ _ first), read_commas_complete by now destruct l.
    rewrite <- (app_nil_r (commas _)), read_commas_complete; now destruct r.
  - rewrite map_length in few. rewrite <- (guess_sets_complete each) with (count := 64) at 4; auto.
    + now destruct each.
    + now intros empty%(in_map (fun both => (both, both)))%listed.
Qed.

Lemma guess_values_complete c known all d :
  fits c known (Values all d) = true -> guess_values (printed (Values all d)) = Values all d.
Proof.
  intros fit. unfold guess_values. cbn [printed tl].
  rewrite read_commas_complete; [| now destruct all | reflexivity].
  now rewrite (guess_designating_complete all).
Qed.

Lemma guess_row_labels count rest labels : forallb is_value labels = true -> forall earlier,
  guess_row count earlier (labels ++ "|" :: rest)
    = Row (rev earlier ++ labels) (guess_entries count rest).
Proof.
  induction labels as [| label others IH]; cbn [app guess_row forallb]; intros plain earlier.
  - now rewrite same_refl, app_nil_r, rev'_rev.
  - apply andb_true_iff in plain as [first plain]. rewrite value_is_no_mark, IH by easy.
    cbn [rev]. now rewrite <- app_assoc.
Qed.

Lemma guess_row_complete c known labels entries : fits c known (Row labels entries) = true ->
  guess_row (length (columns c)) [] (printed (Row labels entries)) = Row labels entries.
Proof.
  cbn [fits printed]. unfold fits_row, fits_entry, are_some_of.
  rewrite !andb_true_iff, Nat.eqb_eq. intros [[[_ plain] <-] filled].
  rewrite guess_row_labels by assumption. f_equal.
  induction entries as [| [v | some] rest IH]; [reflexivity | |];
    cbn [forallb length flat_map app guess_entries allowed braced] in *; rewrite !andb_true_iff in filled.
  - rewrite value_is_no_mark, IH; tauto.
  - rewrite same_refl, <- app_assoc, read_commas_complete; [| now destruct some | reflexivity].
    cbn [app tl]. rewrite IH; tauto.
Qed.

(** * Definitions *)

Definition guess_head (ts : list text) : text * shape * list text :=
  match ts with
  | [] => ([], Alone, [])
  | [name] => (name, Alone, [])
  | [name; a] => (name, Prefix, [a])
  | [a; name; b] => (name, Infix false, [a; b])
  | name :: _ :: rest => let all := fst (read_commas rest) in (name, Function (length all), all)
  end.

Lemma guess_head_complete name s parameters ts :
  head_of_def name s parameters = Some ts -> guess_head ts = (name, s, parameters).
Proof.
  destruct s as [| | [] | arity].
  1-4: destruct parameters as [| ? [| ? [|]]]; now intros [= <-].
  destruct parameters as [| a more]; [easy |]. unfold head_of_def.
  destruct (Nat.eqb_spec arity (length (a :: more))) as [-> |]; [| easy]. intros [= <-].
  pose proof (read_commas_complete (a :: more) [")"]) as read. destruct more;
    cbn [commas flat_map tl app guess_head] in *; now rewrite read.
Qed.

Lemma usable_marks known parameters t : among marks t = true -> usable known parameters t = None.
Proof. unfold usable. now intros ->. Qed.

Lemma usable_sets known parameters t : is_set t = true -> usable known parameters t = None.
Proof. unfold usable. intros ->. now rewrite orb_true_r. Qed.

Lemma written_avoids known parameters a us :
  written (usable known parameters) 4 a (in_formula known us) ->
    avoids [":="] (in_formula known us).
Proof. apply (terms_avoid _ (usable_marks _ _)). reflexivity. Qed.

Section Parser.
  Variables (c : setting) (known : shapes) (lexed : text -> option (list text)).

  Definition parse_definition (t : text) : option line :=
    let? all := lexed t in
    if segments [":="] all is (first :: ts, [(cut, us)]) then
      let head := respelled known spellings ts in
      let '(name, s, parameters) := guess_head head in
      let? expected := head_of_def name s parameters in
      if parse_terms (usable known parameters) (in_formula known us) is Some [body] then
        if same_list (first :: cut :: head) ("def" :: ":=" :: expected)
        then Some (Def name s parameters body)
        else None
      else None
    else None.

  Definition if_printed (ts : list text) (guess : line) : option line :=
    if same_list ts (printed guess) then Some guess else None.

  Definition parse_kind (t : text) : option line :=
    match kind_of c t with
    | Empty => Some Blank
    | OfValues => let ts := pieces t in if_printed ts (guess_values ts)
    | OfRow => let ts := pieces t in if_printed ts (guess_row (length (columns c)) [] ts)
    | OfTable => head_of_table (tl (words t))
    | OfDef => parse_definition t
    | OfClaim =>
        let? ts := option_map (in_formula known) (lexed (unnamed t)) in
        if may_be_a_claim t ts
        then option_map Claims (parse_statement (usable known []) (values_in_sets c) ts)
        else None
    end.

  Definition parse_line (t : text) : option line :=
    let? one := parse_kind t in if fits c known one then Some one else None.

  Let meant := shapes_in (symbols_now c).
  Hypothesis same_shapes : forall t, known t = meant t.
  Hypothesis lexed_sound : forall t ts, lexed t = Some ts -> tokens meant t ts.

  Lemma respelled_same pairs ts : respelled known pairs ts = respelled meant pairs ts.
  Proof. apply map_ext. intros t. now rewrite same_shapes. Qed.

  Lemma usable_same parameters t : usable known parameters t = usable meant parameters t.
  Proof. unfold usable. now rewrite same_shapes. Qed.

  Lemma parse_line_sound t one : parse_line t = Some one -> spells c t one.
  Proof.
    unfold parse_line. destruct (parse_kind t) as [found |] eqn:parsed; [| easy].
    destruct (fits c known found) eqn:fit; intros [= <-]. split.
    { rewrite <- fit. destruct found; cbn [fits]; try reflexivity.
      unfold fits_head, named_by. now rewrite !same_shapes. }
    unfold parse_kind, if_printed in parsed. destruct (kind_of c t).
    - now injection parsed as <-.
    - destruct (same_list _ _) as [equal |]; [| easy]. injection parsed as <-.
      assert (is_row : forall n ts labels, exists a b, guess_row n labels ts = Row a b).
      { induction ts as [| first rest]; intros; cbn [guess_row]; [| destruct (first == _)]; eauto. }
      edestruct is_row as (? & ? & row). now rewrite row in *.
    - assumption.
    - unfold parse_definition in parsed. destruct (lexed t) as [all |] eqn:found_tokens; [| easy].
      apply lexed_sound in found_tokens. rewrite <- (segments_rejoined [":="] all) in found_tokens.
      destruct (segments _ _) as [[| first ts] [| [cut us] [|]]]; try easy.
      destruct (guess_head _) as [[name s] parameters], (head_of_def _ _ _) eqn:head; [| easy].
      destruct (parse_terms _ _) as [[| body [|]] |] eqn:terms; try easy.
      destruct (same_list _ _) as [[= -> -> <-] |]; [| easy]. injection parsed as <-.
      apply parse_terms_sound, (grammar_same _ _ (usable_same _)) in terms.
      unfold rejoined in found_tokens. cbn [fst snd flat_map] in found_tokens.
      rewrite app_nil_r in found_tokens. unfold in_formula in *. rewrite respelled_same in *.
      exists ts, us. repeat split; auto.
      inversion terms as [| ? ? ? ? ? none]; [easy | inversion none].
    - destruct (same_list _ _) as [equal |]; [| easy]. injection parsed as <-. revert equal.
      unfold guess_values. destruct (read_commas _) as [? [| ? [| ? sets]]]; auto.
    - destruct (lexed _) as [ts |] eqn:found_tokens; [| easy]. cbn [option_map] in parsed.
      destruct (may_be_a_claim _ _) eqn:no_keyword; [| easy].
      destruct (parse_statement _ _ _) eqn:said; [| easy]. injection parsed as <-.
      apply parse_statement_sound, (stated_same _ _ (usable_same _)) in said.
      unfold in_formula in *. rewrite respelled_same in said, no_keyword. eauto.
  Qed.
End Parser.

(** * No text spells two different things *)

Lemma cut_once (cut : text) ts : forall us ts' us', ~ In cut us -> ~ In cut us' ->
  ts ++ cut :: us = ts' ++ cut :: us' -> ts = ts' /\ us = us'.
Proof.
  induction ts as [| t rest IH]; intros us [| t' rest'] us' absent absent' [=]; subst; auto.
  - destruct absent. apply in_elt.
  - destruct absent'. apply in_elt.
  - now destruct (IH us rest' us') as [-> ->].
Qed.

Lemma body_has_no_cut known parameters body us :
  written (usable known parameters) 4 body (in_formula known us) -> ~ In ":=" us.
Proof.
  intros avoided%written_avoids member. unfold avoids in avoided. rewrite Forall_forall in avoided.
  enough (among [":="] ":=" = false) by easy. apply avoided, in_map_iff. exists ":=".
  now destruct (known ":=").
Qed.

Lemma spells_unique c t one other : spells c t one -> spells c t other -> one = other.
Proof.
  intros [fit spelled] [fit' spelled']. destruct (kind_of c t).
  - now destruct one, other.
  - destruct one; try easy. destruct other; try easy.
    apply guess_row_complete in fit, fit'. congruence.
  - congruence.
  - destruct one as [| | | name s ps body | | |]; try easy.
    destruct other as [| | | name' s' ps' body' | | |]; try easy.
    destruct spelled as (ts & us & lexed & head%guess_head_complete & said).
    destruct spelled' as (ts' & us' & lexed' & head'%guess_head_complete & said').
    injection (tokens_unique _ _ _ lexed _ lexed') as equal.
    apply cut_once in equal as [<- <-]; eauto using body_has_no_cut.
    rewrite head in head'. injection head' as <- <- <-.
    apply listed_one, (parse_terms_complete _ (usable_marks _ _)) in said, said'. congruence.
  - destruct one; try easy; destruct other; try easy;
      (apply guess_range_complete in fit || apply guess_values_complete in fit);
      (apply guess_range_complete in fit' || apply guess_values_complete in fit'); congruence.
  - destruct one; try easy. destruct other; try easy.
    destruct spelled as (ts & lexed & _ & said), spelled' as (ts' & lexed' & _ & said').
    destruct (tokens_unique _ _ _ lexed _ lexed').
    apply (parse_statement_complete _ _ (usable_marks _ _) (usable_sets _ _)) in said, said'.
    congruence.
Qed.

Theorem states_unique file claims others :
  states file claims -> states file others -> claims = others.
Proof.
  unfold states. intros read. revert others.
  induction read as [| c t one rest later _ spelled _ IH]; intros others read';
    inversion read' as [| ? ? other ? ? _ spelled']; [reflexivity |].
  destruct (spells_unique _ _ _ _ spelled spelled'). f_equal. auto.
Qed.
