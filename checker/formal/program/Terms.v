(** Parses a list of terms, one token at a time. It finds exactly what [listed] relates to them. *)

From Coq Require Import Lia PeanoNat.
From Gsix Require Import Meaning Texts.

Scheme written_mutual := Minimality for written Sort Prop
  with listed_mutual := Minimality for listed Sort Prop.
Combined Scheme grammar_ind from written_mutual, listed_mutual.

(** What waits for a term. *)
Inductive frame :=
| Operator (name : text) (before : list term) (right own : nat)
| Bracket
| Call (name : text)
| Items (newest_first : list term).

Inductive state :=
| Expecting (stack : list frame)
| Called (name : text) (stack : list frame)
| Having (t : term) (stack : list frame)
| Stuck.

(** Applies the waiting operators up to the level [bound]. *)
Fixpoint reduce (bound : nat) (t : term) (level : nat) (stack : list frame) :=
  match stack with
  | Operator name before r own :: below =>
      if own <=? bound
      then if level <=? r then reduce bound (Use name (before ++ [t])) own below else None
      else Some (t, level, stack)
  | _ => Some (t, level, stack)
  end.

Section Parser.
  Variable can : shapes.

  Definition punctuate (t : term) (stack : list frame) (token : text) : state :=
    match stack with
    | Bracket :: below => if token == ")" then Having t below else Stuck
    | Items earlier :: below =>
        if token == "," then Expecting (Items (t :: earlier) :: below) else
        if below is Call name :: outer then
          let all := rev' (t :: earlier) in
          if (token == ")") && takes (can name) (length all) then Having (Use name all) outer
          else Stuck
        else Stuck
    | _ => Stuck
    end.

  Definition advance (now : state) (token : text) : state :=
    match now with
    | Expecting stack =>
        match can token with
        | Some Alone => Having (Use token []) stack
        | Some Prefix => Expecting (Operator token [] 0 0 :: stack)
        | Some _ => Called token stack
        | None => if token == "(" then Expecting (Bracket :: stack) else Stuck
        end
    | Called name stack =>
        if token == "(" then Expecting (Items [] :: Call name :: stack) else Stuck
    | Having t stack =>
        if is_infix (can token) then
          let '(l, r, own) := levels token in
          if reduce l t 0 stack is Some (a, _, below)
          then Expecting (Operator token [a] r own :: below)
          else Stuck
        else if reduce 4 t 0 stack is Some (a, _, below) then punctuate a below token else Stuck
    | Stuck => Stuck
    end.

  Definition parse_terms (ts : list text) : option (list term) :=
    if fold_left advance ts (Expecting [Items []]) is Having t stack then
      if reduce 4 t 0 stack is Some (a, _, [Items earlier]) then Some (rev' (a :: earlier))
      else None
    else None.

  (** * What it finds is written so *)

  Lemma written_looser n a ts : written can n a ts -> forall m, n <= m -> written can m a ts.
  Proof. destruct 1; intros m looser; econstructor; solve [eauto with arith]. Qed.

  Definition starts_list (earlier : list term) (ts : list text) : Prop :=
    forall rest us, listed can rest us -> listed can (rev earlier ++ rest) (ts ++ us).

  Inductive stands_for : list frame -> list text -> Prop :=
  | for_nothing : stands_for [] []
  | for_operator name before r own below ts us : stands_for below ts ->
      (forall a vs, written can r a vs -> written can own (Use name (before ++ [a])) (us ++ vs)) ->
      stands_for (Operator name before r own :: below) (ts ++ us)
  | for_bracket below ts : stands_for below ts -> stands_for (Bracket :: below) (ts ++ ["("])
  | for_call name below ts :
    stands_for below ts -> stands_for (Call name :: below) (ts ++ [name; "("])
  | for_items earlier below ts us : stands_for below ts -> starts_list earlier us ->
      stands_for (Items earlier :: below) (ts ++ us).

  Definition on_top (level : nat) (t : term) (stack : list frame) (all : list text) : Prop :=
    exists ts us, all = ts ++ us /\ stands_for stack ts /\ written can level t us.

  Definition explains (now : state) (all : list text) : Prop :=
    match now with
    | Expecting stack => stands_for stack all
    | Called name stack => exists ts, all = ts ++ [name] /\ stands_for stack ts
    | Having t stack => on_top 0 t stack all
    | Stuck => True
    end.

  Lemma reduce_sound bound all a found below stack : forall t level,
    reduce bound t level stack = Some (a, found, below) ->
    level <= bound -> on_top level t stack all -> on_top bound a below all.
  Proof.
    assert (looser : forall t level stack,
      level <= bound -> on_top level t stack all -> on_top bound t stack all).
    { intros ? ? ? ? (ts & us & ? & ? & ?). exists ts, us. eauto using written_looser. }
    induction stack as [| [name before r own | | |] outer IH]; simpl; intros t level;
      try (intros [= <- _ <-]; apply looser).
    destruct (Nat.leb_spec own bound); [| intros [= <- _ <-]; apply looser].
    destruct (Nat.leb_spec level r); [| easy]. intros reduced _ (ts & us & -> & waits & found_term).
    apply (IH _ _ reduced); [assumption |]. inversion waits; subst. rewrite <- app_assoc.
    do 2 eexists. eauto 6 using written_looser.
  Qed.

  Lemma punctuate_sound t stack all token :
    on_top 4 t stack all -> explains (punctuate t stack token) (all ++ [token]).
  Proof.
    intros (ts & us & -> & waits & found).
    destruct waits as [| | below ts waits | | earlier below ts vs waits started]; try exact I;
      unfold punctuate.
    - destruct (same_spec token ")") as [-> |]; [| exact I]. exists ts, ("(" :: us ++ [")"]).
      rewrite <- !app_assoc. auto using written_brackets.
    - destruct (same_spec token ",") as [-> |].
      + rewrite <- !app_assoc. constructor; [assumption |]. intros rest ws more. cbn [rev].
        rewrite <- !app_assoc. now apply started, listed_more.
      + destruct waits as [| | | name outer ts waits |]; try exact I. rewrite rev'_rev.
        destruct (same_spec token ")") as [-> |]; [| exact I].
        destruct (takes _ _) eqn:fits; [| exact I].
        exists ts, (name :: "(" :: (vs ++ us) ++ [")"]). split; [now rewrite <- !app_assoc |].
        split; [assumption |]. now apply written_call, started, listed_one.
  Qed.

  Lemma advance_sound now all token :
    explains now all -> explains (advance now token) (all ++ [token]).
  Proof.
    destruct now as [stack | name stack | t stack |]; cbn [advance explains]; [| | | easy].
    - intros waits. destruct (can token) as [[] |] eqn:shape; cbn [explains]; eauto.
      + exists all, [token]. auto using written_alone.
      + constructor; [assumption |]. intros a vs. now apply written_prefix.
      + destruct (same_spec token "(") as [-> |]; [now constructor | exact I].
    - intros (ts & -> & waits). destruct (same_spec token "(") as [-> |]; [| exact I].
      rewrite <- app_assoc, <- (app_nil_r (ts ++ _)).
      constructor; [now constructor | now intros ? ?].
    - intros found.
      assert (explains
        (if reduce 4 t 0 stack is Some (a, _, below) then punctuate a below token else Stuck)
        (all ++ [token])).
      { destruct (reduce 4 t 0 stack) as [[[a ?] below] |] eqn:reduced; [| exact I].
        eapply punctuate_sound, reduce_sound; eauto with arith. }
      destruct (is_infix (can token)) eqn:shape; [| assumption].
      destruct (levels token) as [[l r] own] eqn:leveled.
      destruct (reduce l t 0 stack) as [[[a ?] below] |] eqn:reduced; [| exact I].
      destruct (reduce_sound _ all _ _ _ _ _ _ reduced) as (ts & us & -> & waits & left_term);
        auto with arith.
      rewrite <- app_assoc. constructor; [assumption |]. intros b vs right_term.
      rewrite <- app_assoc. eapply written_infix; eauto.
  Qed.

  Lemma parse_terms_sound ts terms : parse_terms ts = Some terms -> listed can terms ts.
  Proof.
    assert (explained : explains (fold_left advance ts (Expecting [Items []])) ts).
    { induction ts using rev_ind.
      - apply (for_items _ _ [] []); [constructor | now intros ? ?].
      - rewrite fold_left_app. now apply advance_sound. }
    unfold parse_terms. destruct (fold_left _ _ _) as [| | t stack |]; try easy.
    destruct (reduce 4 t 0 stack) as [[[a ?] [| [| | | earlier] [|]]] |] eqn:reduced; intros [= <-].
    destruct (reduce_sound _ ts _ _ _ _ _ _ reduced) as (us & vs & -> & waits & found);
      auto with arith.
    inversion waits as [| | | | ? ? ? ? nothing started]. inversion nothing.
    rewrite rev'_rev. now apply started, listed_one.
  Qed.

  (** * It finds whatever is written *)

  Hypothesis marks_mean_nothing : forall t, among marks t = true -> can t = None.

  (** No operator inside a term of level [n] takes the newest frame for its own. *)
  Definition leaves_room (n : nat) (stack : list frame) : Prop :=
    if stack is Operator _ _ _ own :: _ then n = 0 \/ Nat.min n 2 < own else True.

  Definition arrives (n : nat) (a : term) (ts : list text) : Prop :=
    forall stack, leaves_room n stack -> exists t top level,
    fold_left advance ts (Expecting stack) = Having t top /\ level <= n
    /\ forall bound, level <= bound -> reduce bound t 0 top = reduce bound a level stack.

  Definition all_arrive (all : list term) (ts : list text) : Prop :=
    forall earlier below, exists t top a level others,
    fold_left advance ts (Expecting (Items earlier :: below)) = Having t top
    /\ reduce 4 t 0 top = Some (a, level, Items others :: below)
    /\ rev (a :: others) = rev earlier ++ all.

  Lemma levels_fit name l r own : levels name = (l, r, own) ->
    1 <= l <= Nat.min own 2 /\ r <= own /\ (r = 0 \/ Nat.min r 2 < own).
  Proof. unfold levels. repeat destruct (name == _); intros [= <- <- <-]; lia. Qed.

  Lemma infix_arrives n name a b ts us l r own :
    is_infix (can name) = true -> levels name = (l, r, own) -> own <= n ->
    arrives l a ts -> arrives r b us -> arrives n (Use name [a; b]) (ts ++ name :: us).
  Proof.
    intros shape leveled inside first second stack room.
    pose proof (levels_fit _ _ _ _ leveled) as fit.
    destruct (first stack) as (t & top & level & reached & low & reduces).
    { destruct stack as [| [] ?]; cbn [leaves_room] in *; lia. }
    assert (stops : reduce l a level stack = Some (a, level, stack)).
    { destruct stack as [| [? ? ? other | | |] ?]; try reflexivity. cbn [leaves_room reduce] in *.
      destruct (Nat.leb_spec other l); [lia | reflexivity]. }
    destruct (second (Operator name [a] r own :: stack))
      as (u & top' & level' & reached' & low' & reduces');
      [apply fit |].
    exists u, top', own. rewrite fold_left_app, reached. cbn [fold_left advance].
    rewrite shape, leveled, reduces, stops by assumption. repeat split; auto.
    intros bound high. rewrite reduces' by lia. cbn [reduce].
    now rewrite (proj2 (Nat.leb_le _ _) high), (proj2 (Nat.leb_le _ _) low').
  Qed.

  Lemma grammar_arrives :
    (forall n a ts, written can n a ts -> arrives n a ts)
    /\ (forall all ts, listed can all ts -> all_arrive all ts).
  Proof.
    apply grammar_ind.
    - intros n name shape stack _. exists (Use name []), stack, 0. simpl. rewrite shape.
      auto with arith.
    - intros n name a ts shape _ inner stack _.
      destruct (inner (Operator name [] 0 0 :: stack))
        as (t & top & level & reached & low & reduces);
        [now left |].
      exists t, top, 0. cbn [fold_left advance]. rewrite shape. repeat split; auto with arith.
      intros bound _. rewrite reduces by lia. now replace level with 0 by lia.
    - eauto using infix_arrives.
    - intros n name all ts fits _ inner stack _.
      destruct (inner [] (Call name :: stack))
        as (t & top & a & level & others & reached & reduced & whole).
      exists (Use name all), stack, 0. repeat split; auto with arith.
      assert (called : advance (Expecting stack) name = Called name stack).
      { simpl. now destruct (can name) as [[] |]. }
      cbn [fold_left]. rewrite called, fold_left_app.
      change (advance (Called name stack) "(") with (Expecting (Items [] :: Call name :: stack)).
      rewrite reached. cbn [fold_left advance]. rewrite marks_mean_nothing, reduced by reflexivity.
      cbn [is_infix punctuate]. rewrite rev'_rev, whole. simpl. now rewrite fits.
    - intros n a ts _ inner stack _.
      destruct (inner (Bracket :: stack) I) as (t & top & level & reached & low & reduces).
      exists a, stack, 0. repeat split; auto with arith. cbn [fold_left advance].
      rewrite marks_mean_nothing, same_refl, fold_left_app, reached by reflexivity.
      cbn [fold_left advance]. now rewrite marks_mean_nothing, reduces.
    - intros a ts _ inner earlier below.
      destruct (inner (Items earlier :: below) I) as (t & top & level & reached & low & reduces).
      exists t, top, a, level, earlier. now rewrite reduces.
    - intros a rest ts us _ inner _ others earlier below.
      destruct (inner (Items earlier :: below) I) as (t & top & level & reached & low & reduces).
      rewrite fold_left_app, reached. cbn [fold_left advance].
      rewrite marks_mean_nothing, reduces by easy.
      specialize (others (a :: earlier) below). cbn [rev] in others.
      now rewrite <- app_assoc in others.
  Qed.

  Lemma parse_terms_complete ts terms : listed can terms ts -> parse_terms ts = Some terms.
  Proof.
    intros found%grammar_arrives. unfold parse_terms.
    destruct (found [] []) as (t & top & a & level & others & -> & -> & whole).
    now rewrite rev'_rev, whole.
  Qed.
End Parser.
