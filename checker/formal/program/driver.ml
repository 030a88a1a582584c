(* gsix-check-coq: reads files, gives their bytes to the proved function, and prints its report. *)
open Proved
let printf = Printf.printf
let give_up message = prerr_endline ("gsix-check-coq: " ^ message); exit 2
let usage = "usage: gsix-check-coq CERT|DIR ... --claims FILE"

(* The bytes as Coq's numbers. The lemma binary_of_nat says that each is the number of its place. *)
let numbers = Array.init 256 binary
let () = Gc.set { (Gc.get ()) with space_overhead = 400 }

let file_at ~mib path =
  let channel = if path = "-" then stdin else open_in_bin path and all = Buffer.create 256 in
  (try while Buffer.length all <= mib lsl 20 do Buffer.add_channel all channel 256 done;
     give_up (Printf.sprintf "%s: more than %d MiB (a limit)" path mib)
   with End_of_file -> close_in channel);
  let bytes = Buffer.contents all in
  { byte_count = String.length bytes; byte_at = fun place -> numbers.(Char.code bytes.[place]) }

(* A folder's hidden files are passed over, since macOS puts a `._` file beside each one it copies. *)
let is_certificate name =
  let is_hidden = String.starts_with ~prefix:"." name in
  not is_hidden && String.lowercase_ascii (Filename.extension name) = ".gsix"

let certificates path =
  if not (Sys.file_exists path && Sys.is_directory path) then [path] else
  match List.filter is_certificate (List.sort compare (Array.to_list (Sys.readdir path))) with
  | [] -> give_up (path ^ ": no .gsix file in this folder")
  | names -> List.rev (List.rev_map (Filename.concat path) names)

(* A name cannot forge a line of the report. *)
let shown = String.map (fun c -> if c < ' ' || c = '\127' then '?' else c)
let fault = function
  | None -> "verified"
  | Some Unreadable -> "not checked: it cannot be read"
  | Some OtherVersion -> "not checked: another version of the format"
  | Some NameTooLong -> "not checked: a name of more than 200 bytes (a limit)"
  | Some Malformed -> "rejected: not the CBOR of a certificate"
  | Some BadName -> "rejected: a name is repeated, is no variable, or has a letter that this checker does not know"
  | Some Incorrect -> "rejected: its formulas or its evidence are not correct"
let refusal = function
  | NotText -> "the line is not UTF-8, or has a NUL"
  | NotCanonical -> "not a line that this checker reads; `gsix fmt` writes the form that it needs"
  | TableUnfinished -> "the last table lacks a row"
  | TooLarge -> "the claim is too large once it is unfolded (a limit)"
  | SequentUnderEquation -> "with six values, an equation can have no sequent as a premise"

let check paths file =
  let source path () = try Some (file_at ~mib:1024 path) with Sys_error _ -> None and claims = file_at ~mib:32 file in
  let report = audit (List.rev (List.rev_map source paths)) (List.init claims.byte_count claims.byte_at) in
  List.iter2 (fun path found -> printf "%s: %s\n" (shown path) (fault found)) paths report.faults;
  (match report.claims_read with
   | Refused (line, why) -> Printf.eprintf "%s:%d: %s\n" (shown file) line (refusal why)
   | Whole (0, _) -> Printf.eprintf "%s: no claim\n" (shown file)
   | Whole (count, lacking) ->
       List.iter (printf "%s:%d: no certificate establishes this claim\n" (shown file)) lacking;
       printf "%d of %d claims established. Digests are left to gsix-check.\n%!" (count - List.length lacking) count);
  exit (exit_code report)

let rec run paths file = function
  | "--claims" :: path :: rest when file = None -> run paths (Some path) rest
  | path :: rest when path = "-" || not (String.starts_with ~prefix:"-" path) -> run (path :: paths) file rest
  | [] when paths <> [] && file <> None -> check (List.concat_map certificates (List.rev paths)) (Option.get file)
  | _ -> give_up usage

let () = try run [] None (List.tl (Array.to_list Sys.argv)) with
  | Sys_error message -> give_up message
  | Stack_overflow | Out_of_memory -> give_up "the input is too large for this program (a limit)"
