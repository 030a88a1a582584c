(** Finite maps and sets over binary numbers. Each operation is logarithmic in its key. *)

From Coq Require Import NArith List FMapPositive.

Module NMap.
  Definition t (A : Type) := PositiveMap.t A.
  Definition empty {A} : t A := PositiveMap.empty A.
  Definition find {A} (key : N) (m : t A) : option A := PositiveMap.find (N.succ_pos key) m.
  Definition add {A} (key : N) (x : A) (m : t A) : t A := PositiveMap.add (N.succ_pos key) x m.

  Definition get {A} (default : A) (m : t A) (key : N) : A :=
    match find key m with Some x => x | None => default end.

  Fixpoint number_from {A} (first : N) (items : list A) : t A :=
    match items with
    | nil => empty
    | x :: rest => add first x (number_from (N.succ first) rest)
    end.

  (** Maps each place in the list to its item. *)
  Definition of_list {A} (items : list A) : t A := number_from 0 items.

  Lemma find_empty {A} key : find key (@empty A) = None.
  Proof. apply PositiveMap.gempty. Qed.

  Lemma find_add {A} key other (x : A) m :
    find key (add other x m) = if N.eqb key other then Some x else find key m.
  Proof.
    destruct (N.eqb_spec key other) as [-> | different].
    - apply PositiveMap.gss.
    - apply PositiveMap.gso. intros same. apply different.
      now rewrite <- (N.pos_pred_succ key), same, N.pos_pred_succ.
  Qed.

  Lemma get_add {A} (default : A) key other x m :
    get default (add other x m) key = if N.eqb key other then x else get default m key.
  Proof. unfold get. rewrite find_add. now destruct (N.eqb key other). Qed.

  Lemma find_of_list {A} key (x : A) items : find key (of_list items) = Some x -> In x items.
  Proof.
    unfold of_list. generalize 0%N. induction items as [| y rest IH]; intros first; simpl.
    - now rewrite find_empty.
    - rewrite find_add. destruct (N.eqb key first); [intros [= ->] |]; eauto.
  Qed.
End NMap.

Module NSet.
  Definition t := NMap.t bool.
  Definition empty : t := NMap.empty.
  Definition has (s : t) (key : N) : bool := NMap.get false s key.
  Definition add (key : N) (s : t) : t := NMap.add key true s.
  Definition add_all (keys : list N) (s : t) : t := fold_right add s keys.

  Lemma has_empty key : has empty key = false.
  Proof. unfold has, NMap.get, empty. now rewrite NMap.find_empty. Qed.

  Lemma has_add_all keys s key :
    has (add_all keys s) key = true -> In key keys \/ has s key = true.
  Proof.
    induction keys as [| first rest IH]; simpl; [auto |].
    unfold has at 1, add. rewrite NMap.get_add.
    destruct (N.eqb_spec key first); [auto |]. intros [|]%IH; auto.
  Qed.
End NSet.
