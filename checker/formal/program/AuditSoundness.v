(** The program keeps the promise of Meaning.v. *)

From Gsix Require Import Maps Meaning Texts Trie Lexer Lines Subformulas Unfolding Cbor Facts.
From Gsix Require Import Merging Verify InSix InTables Audit.
From Gsix Require Import UnfoldingSoundness InSixSoundness InTablesSoundness.

Lemma decide_sound known c : all_true known ->
  decide known (logic_of c) (scope_of (symbols_of c)) (statement_of c) = inl true -> is_true c.
Proof.
  intros trusted. unfold decide, is_true.
  destruct (unfold_statement _ _ _) as [u |] eqn:unfolded; [| easy].
  apply unfold_statement_sound in unfolded as [whole equivalent]. destruct (logic_of c).
  - destruct (decide_in_six _ _ _ _) as [[] |] eqn:decided; try easy.
    apply decide_in_six_sound in decided; [| assumption].
    destruct (denied _); now rewrite equivalent.
  - destruct (decide_in_tables _ _ _ _ _ _) as [[] |] eqn:decided; try easy.
    apply decide_in_tables_sound in decided; try assumption.
    destruct (denied _); now rewrite equivalent.
Qed.

Lemma scope_after_sound c one :
  scope_after c one (scope_of (symbols_now c)) = scope_of (symbols_now (after c one)).
Proof. now destruct one. Qed.

Lemma see_lines_sound known count texts : all_true known -> forall places c claims unestablished,
  see_lines known texts places c (scope_of (symbols_now c)) claims unestablished = Whole count [] ->
  unestablished = [] /\ exists said, reads c texts said /\ Forall is_true said.
Proof.
  intros trusted.
  induction texts as [| t rest IH]; cbn [see_lines]; intros places c claims unestablished.
  { destruct (rows_due c) eqn:due; [| easy]. cbn [present]. rewrite rev'_rev.
    intros [= _ none%(f_equal (@rev nat))].
    rewrite rev_involutive in none. eauto using reads_end. }
  destruct (is_text t) eqn:well_formed; [cbn [negb] | easy].
  destruct (parse_line _ _ _ _) as [one |] eqn:parsed; [| easy].
  apply parse_line_sound in parsed; [| apply shapes_by_scope |].
  2: { apply lex_sound. intros name. rewrite <- shapes_by_scope.
       unfold shapes_by. now destruct (Trie.find _ _). }
  assert (no_claim : forall outcome, claims_of c one = [] ->
    see_lines known rest (tl places) (after c one)
        (scope_after c one (scope_of (symbols_now c))) claims unestablished = outcome ->
    outcome = Whole count [] ->
      unestablished = [] /\ exists said, reads c (t :: rest) said /\ Forall is_true said).
  { intros outcome none <-. rewrite scope_after_sound. intros (-> & said & was_read & all)%IH.
    split; [easy |].
    exists (claims_of c one ++ said). split; [now constructor | now rewrite none]. }
  destruct one as [| s | | | | |]; try (apply no_claim; reflexivity).
  destruct (decide _ _ _ _) as [[] |] eqn:decided; [| now intros []%IH | easy].
  intros (-> & said & was_read & all)%IH. split; [easy |]. eexists. split.
  - now apply (reads_line _ _ _ _ said well_formed parsed).
  - constructor; [now apply (decide_sound known) | assumption].
Qed.

Lemma see_certificates_sound certificates : forall seen,
  all_true (fst seen) -> all_true (fst (fold_left see_certificate certificates seen)).
Proof.
  induction certificates as [| first rest IH]; intros [known earlier] trusted; [assumption |].
  apply IH.
  unfold see_certificate. destruct (first tt) as [bytes |]; [| assumption]. cbn [option_map].
  destruct (verify bytes) as [[[names c] is_valid] |] eqn:verified; [| assumption].
  destruct (take_in _ _ _ _) eqn:taken; [| assumption]. eauto using take_in_sound, verify_sound.
Qed.

Theorem audit_sound :
  keeps_its_promise (fun certificates file => exit_code (audit certificates file)).
Proof.
  intros certificates file. unfold audit.
  pose proof (see_certificates_sound certificates (no_facts, []) no_facts_true) as trusted.
  destruct (fold_left _ _ _) as [known all]. unfold exit_code. cbn [claims_read faults].
  destruct (see_lines _ _ _ _ _ _ _) as [| [| count] unestablished] eqn:seen; try easy.
  destruct (rev' all); [easy |]. destruct (existsb leaves_no_verdict _), unestablished; try easy.
  intros _.
  apply see_lines_sound in seen as (_ & said & was_read & each); [| assumption].
  split; [now exists said |]. intros claims stated. now rewrite <- (states_unique file said claims).
Qed.
