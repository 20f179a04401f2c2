(*
  The pusher's side of docs/modbus.md, in IEC 61131-3 Structured Text.

  THIS CODE HAS MET NO PLC. It shows the handshake; review and test it as you would your own.

  Call it in every scan. Let the PLC's Modbus client, about every 50 ms and with a response timeout of 100 ms,
    - write Report to holding registers 400 to 519, in one request (function 16), and
    - read input registers 400 to 409 into Order, in one request (function 4).
  The secondary pusher's block starts at 600. Both arrays must be copied whole, between two scans.
  It is written for version 1 of the map, which input register 0 must show.

  This pusher reports no probe type and keeps no calibration groups, so the operator does that at the console.
*)
FUNCTION_BLOCK GuidetubePusher
VAR_INPUT
    Order : ARRAY[0..9] OF UINT;
    RunNumber : UINT;       (* a retentive count of the PLC's starts; never 0 *)
    Ready : BOOL;           (* FALSE holds the scan between shots *)
    ProbeHome : BOOL;       (* the probe is wholly back inside its guide *)
    AtFarEnd : BOOL;
    Restricted : BOOL;      (* the probe will not pass *)
    CableOut : BOOL;        (* all of the cable is paid out *)
    DataGood : BOOL;        (* the instrument has the whole of this run; read when the probe is home again *)
    Stuck : BOOL;           (* it has given up pulling *)
    DriveFault : UINT;      (* the drive's own code, or 0 *)
END_VAR
VAR_OUTPUT
    Report : ARRAY[0..119] OF UINT;
    Feed : BOOL;
    Pull : BOOL;
    Row : UINT;             (* the tube to file the data under *)
    Column : UINT;
END_VAR
VAR CONSTANT
    IDLE : INT := 0;
    FEEDING : INT := 1;
    PULLING : INT := 2;
    FINISHED : INT := 3;
    (* pusher.outcome *)
    COMPLETE : UINT := 1;
    INCOMPLETE : UINT := 2;
    NO_PASSAGE : UINT := 3;
    ABORTED : UINT := 4;
    CABLE_TOO_SHORT : UINT := 900;
END_VAR
VAR
    Phase : INT := 0;
    Heartbeat : UINT;
    HostHeartbeat : UINT;
    Started : BOOL;
    Renewed : BOOL;
    Serial : UINT;
    Granted : BOOL;         (* this serial carries a permit *)
    Outcome : UINT;
    CannotReach : BOOL;
    ValidFor : TIME;
    SinceRenewal : TON;
END_VAR

(* An order counts only if its heartbeat has moved, it is for this run, and the tool is real. *)
Renewed := Started AND Order[0] <> HostHeartbeat AND Order[4] = RunNumber AND Order[3] = 0;
HostHeartbeat := Order[0];
Started := TRUE;

IF Renewed THEN
    ValidFor := T#1ms * Order[2];
    IF Order[1] <> Serial THEN
        Serial := Order[1];
        Granted := Order[5] = 1;
        Row := Order[6];
        Column := Order[7];
        CannotReach := FALSE;
        Outcome := ABORTED;
        IF NOT ProbeHome THEN
            (* A probe that is still out belongs to an earlier order. *)
            Phase := PULLING;
        ELSIF Granted THEN
            Phase := FEEDING;
        ELSE
            Phase := IDLE;
        END_IF;
    END_IF;
END_IF;

(* Restarted within the scan, so that renewals in consecutive scans cannot keep it from running. *)
IF Renewed THEN
    SinceRenewal(IN := FALSE, PT := ValidFor);
END_IF;
SinceRenewal(IN := TRUE, PT := ValidFor);

(* A permit is good for one run: only a new serial leads to FEEDING. *)
IF Phase = FEEDING THEN
    Phase := PULLING;
    IF SinceRenewal.Q OR ValidFor = T#0ms OR DriveFault <> 0 THEN
        Outcome := ABORTED;
    ELSIF AtFarEnd THEN
        Outcome := COMPLETE;
    ELSIF Restricted THEN
        Outcome := NO_PASSAGE;
    ELSIF CableOut THEN
        Outcome := INCOMPLETE;
        CannotReach := TRUE;
    ELSE
        Phase := FEEDING;
    END_IF;
ELSIF Phase = PULLING AND ProbeHome THEN
    Phase := FINISHED;
    IF Outcome = COMPLETE AND NOT DataGood THEN
        Outcome := INCOMPLETE;
    END_IF;
END_IF;

Feed := Phase = FEEDING;
(* Withdrawing needs no permit. *)
Pull := Phase = PULLING AND NOT Stuck AND DriveFault = 0;

(* Counted here, so that it stands still whenever this program does. *)
IF Heartbeat = 65535 THEN
    Heartbeat := 0;
ELSE
    Heartbeat := Heartbeat + 1;
END_IF;

Report[0] := Heartbeat;
Report[1] := Serial;
Report[2] := RunNumber;
IF DriveFault <> 0 THEN
    Report[3] := 1;
    Report[4] := DriveFault;
ELSIF CannotReach AND Phase = FINISHED THEN
    Report[3] := 2;
    Report[4] := CABLE_TOO_SHORT;
ELSE
    Report[3] := 0;
    Report[4] := 0;
END_IF;
Report[5] := BOOL_TO_UINT(ProbeHome AND NOT Feed);
Report[6] := BOOL_TO_UINT(Stuck);
Report[7] := BOOL_TO_UINT(Ready);
IF Granted AND Phase = FINISHED THEN
    Report[9] := Outcome;
ELSE
    Report[9] := 0;
END_IF;
Report[10] := Row;
Report[11] := Column;

END_FUNCTION_BLOCK
