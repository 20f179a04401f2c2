openapi: 3.1.0
info:
  title: guidetube
  version: "1"
  description: |
    All that the console does, and the handshakes with the manipulator and the pushers.

    A tube is written R12C34. Angles are in degrees and grow counter-clockwise; lengths are in millimetres.
    Null means not known. Later versions may add fields and messages, which a client should ignore.

    A query parameter that a route under /api does not name, or one given twice, is malformed; but never on a stop, and never `token`.

    Where there are accounts, `x-role` says who may use a route: anyone, with no sign-in; a viewer, and so an operator or a lead too;
    an operator or a lead; or a peer alone. The commands override, skip, mark-plugged, revise-sheet and close-job need a lead.

    Every refusal is a Refusal. Any route can give 400 (malformed), 401 (no token, or not signed in), 403 (foreign Host or Origin, or the role),
    413 (body too large), 415 (wrong content type) and 503 (too busy).
security: [{}, {token: []}, {session: []}, {token: [], session: []}]

paths:
  /api/stop:
    post:
      operationId: stop
      x-role: anyone
      summary: Halts the swing, withdraws the permits and latches. Anyone may; it needs no lease, id or body. With the lease, the journal names the operator.
      responses:
        "200": {description: The stop is on its way., content: {application/json: {schema: {$ref: "#/components/schemas/Stopped"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/session:
    get:
      operationId: session
      x-role: anyone
      summary: Whether there are accounts, and who is signed in.
      responses:
        "200": {$ref: "#/components/responses/Session"}
        default: {$ref: "#/components/responses/Refusal"}
    post:
      operationId: signIn
      x-role: anyone
      summary: Signs in, and sets a cookie. 401 for a wrong name or password, 429 after five of them, and 409 if there are no accounts.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, password]
              properties:
                name: {type: string, minLength: 1, maxLength: 80}
                password: {type: string, format: password, minLength: 1, maxLength: 200}
      responses:
        "200": {$ref: "#/components/responses/Session"}
        default: {$ref: "#/components/responses/Refusal"}
    delete:
      operationId: signOut
      x-role: anyone
      summary: Ends the session, closes its WebSockets and gives up its control. Work under way goes on.
      responses:
        "204": {description: Nobody is signed in here.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/status:
    get:
      operationId: status
      x-role: viewer
      summary: The state of the tool, the job and the peers.
      responses:
        "200": {description: The state., content: {application/json: {schema: {$ref: "#/components/schemas/State"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/live:
    get:
      operationId: live
      x-role: viewer
      summary: A WebSocket of text messages, each a LiveMessage. The client sends nothing.
      description: |
        It opens with a full `tubes` message and a `state`. A `state` follows up to 20 times a second, and twice a
        second at least. A client that falls behind misses states; one that is 1 MiB behind on the rest is closed.
      responses:
        "101": {description: The socket is open.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/camera:
    get:
      operationId: camera
      x-role: viewer
      summary: A WebSocket of binary messages, each a JPEG with the found lines drawn in.
      description: Eight a second while the tool moves, and two while it stands. A client that falls behind misses frames.
      responses:
        "101": {description: The socket is open.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/camera.jpg:
    get:
      operationId: cameraFrame
      x-role: viewer
      summary: The newest frame. 404 while none are arriving.
      responses:
        "200": {description: The frame., content: {image/jpeg: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/health:
    get:
      operationId: health
      x-role: anyone
      summary: 200 while cycles run, the controller answers, frames can be read, the journal can be written and every remote peer reports.
      responses:
        "200": {description: Healthy., content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}}
        "503": {description: Not healthy., content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/control:
    post:
      operationId: takeControl
      x-role: operator
      summary: Takes control by name. While another has it, only a takeover succeeds, and it stops the tool first.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string, minLength: 1, maxLength: 80, description: "Needed without accounts. With them it is ignored, and the account's name is used."}
                takeover: {type: boolean, default: false}
      responses:
        "200": {description: Control is yours., content: {application/json: {schema: {$ref: "#/components/schemas/Lease"}}}}
        default: {$ref: "#/components/responses/Refusal"}
    delete:
      operationId: giveUpControl
      x-role: operator
      summary: Gives up control. Work under way goes on, and the next operator needs no takeover.
      parameters: [{$ref: "#/components/parameters/Lease"}]
      responses:
        "204": {description: Nobody has control.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/commands:
    post:
      operationId: command
      x-role: operator
      summary: Runs a command. Nothing is queued, and a repeated id gets the first one's operation.
      parameters: [{$ref: "#/components/parameters/Lease"}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Command"}}}
      responses:
        "200": {description: "Done, or held by a stop or a fault.", content: {application/json: {schema: {$ref: "#/components/schemas/Operation"}}}}
        "202": {description: Running. Its end comes on /api/live., content: {application/json: {schema: {$ref: "#/components/schemas/Operation"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/operations/{operation}:
    get:
      operationId: operation
      x-role: viewer
      summary: One of the latest 1,000 operations.
      parameters: [{name: operation, in: path, required: true, schema: {type: integer}}]
      responses:
        "200": {description: The operation., content: {application/json: {schema: {$ref: "#/components/schemas/Operation"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/jog:
    post:
      operationId: renewJog
      x-role: operator
      summary: Keeps a `jog-held` command going for 250 ms more, or ends it. Send one every 80 ms or so.
      parameters: [{$ref: "#/components/parameters/Lease"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, held]
              properties:
                id: {type: string, description: The id of the jog-held command.}
                held: {type: boolean}
                stamp: {type: string, description: Needed while held. Of a state at most 500 ms old.}
      responses:
        "204": {description: Renewed or ended. A jog that has lapsed gets 409 and stays ended.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/questions/{question}:
    post:
      operationId: answer
      x-role: operator
      summary: Answers an open question, in the name of the operator who has control.
      parameters:
        - {name: question, in: path, required: true, schema: {type: integer}}
        - {$ref: "#/components/parameters/Lease"}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [choice]
              properties:
                choice: {type: string}
                note: {type: string, maxLength: 500}
      responses:
        "204": {description: Answered. A question that is no longer open gets 409.}
        default: {$ref: "#/components/responses/Refusal"}

  /api/tool:
    get:
      operationId: tool
      x-role: viewer
      summary: The tool as it is set up, with its design check. It does not change while the service runs.
      responses:
        "200": {description: The tool., content: {application/json: {schema: {$ref: "#/components/schemas/Tool"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calibrations:
    get:
      operationId: calibrations
      x-role: viewer
      summary: The latest 50 mount calibrations and zero trims, oldest first, with warnings about trends.
      responses:
        "200": {description: The calibrations., content: {application/json: {schema: {$ref: "#/components/schemas/Calibrations"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/gauge:
    get:
      operationId: gauge
      x-role: viewer
      summary: The gauge table that the next calibration will correct by.
      responses:
        "200": {$ref: "#/components/responses/GaugeChoice"}
        default: {$ref: "#/components/responses/Refusal"}
    put:
      operationId: loadGauge
      x-role: operator
      summary: Loads a table of angle_deg,true_deg for the next calibration, and keeps it in the data folder. 422 names each implausible line.
      parameters: [{$ref: "#/components/parameters/Lease"}, {$ref: "#/components/parameters/Name"}]
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {$ref: "#/components/responses/GaugeChoice"}
        default: {$ref: "#/components/responses/Refusal"}
    delete:
      operationId: removeGauge
      x-role: operator
      summary: The next calibration will use no table. The one in force keeps its own.
      parameters: [{$ref: "#/components/parameters/Lease"}]
      responses:
        "200": {$ref: "#/components/responses/GaugeChoice"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/sheet:
    get:
      operationId: sheet
      x-role: viewer
      summary: The tubesheet in use.
      responses:
        "200": {description: The sheet., content: {application/json: {schema: {$ref: "#/components/schemas/Sheet"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/tubes/{tube}:
    get:
      operationId: tube
      x-role: viewer
      summary: A position, its place in the job, its visits, and what the secondary guide reaches from it.
      parameters: [{$ref: "#/components/parameters/Tube"}]
      responses:
        "200": {description: The tube., content: {application/json: {schema: {$ref: "#/components/schemas/Tube"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/tubes/{tube}/preview:
    get:
      operationId: preview
      x-role: viewer
      summary: What `go-to` would do from where the tool stands. 409 when the tube is obstructed or out of reach.
      parameters:
        - {$ref: "#/components/parameters/Tube"}
        - {name: guide, in: query, required: true, schema: {$ref: "#/components/schemas/Guide"}}
      responses:
        "200": {description: The preview., content: {application/json: {schema: {$ref: "#/components/schemas/Preview"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/tubes/{tube}/refusals:
    get:
      operationId: tubeRefusals
      x-role: viewer
      summary: Which of `go-to`, `probe` and `trim-zero` would be declined for this tube, beyond the state's `refusals`.
      parameters:
        - {$ref: "#/components/parameters/Tube"}
        - {name: guide, in: query, required: true, schema: {$ref: "#/components/schemas/Guide"}}
      responses:
        "200": {description: The refusals., content: {application/json: {schema: {$ref: "#/components/schemas/Refusals"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/walker:
    get:
      operationId: walker
      x-role: viewer
      summary: A walking manipulator's geometry, and the route that lies ahead of it. 404 without a `[walker]` table.
      responses:
        "200": {description: The walker., content: {application/json: {schema: {$ref: "#/components/schemas/Walker"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/visits/{visit}/frame.jpg:
    get:
      operationId: visitFrame
      x-role: viewer
      summary: The frame that confirmed a visit. 404 when it has none.
      parameters: [{name: visit, in: path, required: true, schema: {type: integer}}]
      responses:
        "200": {description: The frame., content: {image/jpeg: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/jobs:
    get:
      operationId: jobs
      x-role: viewer
      summary: Every job of the data folder, oldest first. The state's `job` is the one in hand.
      responses:
        "200":
          description: The jobs.
          content:
            application/json:
              schema: {type: object, required: [jobs], properties: {jobs: {type: array, items: {$ref: "#/components/schemas/JobSummary"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/job:
    get:
      operationId: job
      x-role: viewer
      summary: The job in hand, with its examinations in list order and its position checks. 404 when there is none.
      responses:
        "200": {description: The job., content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/job/plan:
    get:
      operationId: jobPlan
      x-role: viewer
      summary: A plan for the job's queue, from where the tool stands.
      parameters: [{$ref: "#/components/parameters/Only"}]
      responses:
        "200": {description: The plan., content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/job/report:
    get:
      operationId: report
      x-role: viewer
      summary: A job's report, as a download.
      parameters:
        - {name: format, in: query, schema: {enum: [html, csv, xlsx, json], default: html}}
        - {name: visits, in: query, description: One CSV line an attempt., schema: {type: boolean, default: false}}
        - {name: job, in: query, description: "Its place in the journal, from 1. By default, the one in hand.", schema: {type: integer, minimum: 1}}
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/outage/report:
    get:
      operationId: outageReport
      x-role: viewer
      summary: The report on every job of the data folder, by generator, leg and probe type, as a download.
      parameters:
        - {name: format, in: query, schema: {enum: [html, csv, xlsx, json], default: html}}
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/journal:
    get:
      operationId: journal
      x-role: viewer
      summary: Lines of the journal, oldest first. Without `after`, the latest ones.
      parameters:
        - {name: after, in: query, description: The seq of the last line that the client has., schema: {type: integer, minimum: 0}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "200": {description: The lines., content: {application/json: {schema: {$ref: "#/components/schemas/Journal"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/incidents:
    get:
      operationId: incidents
      x-role: viewer
      summary: The journal's latest faults and stops, newest first.
      parameters: [{name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}]
      responses:
        "200": {description: Their lines., content: {application/json: {schema: {$ref: "#/components/schemas/Journal"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/incidents/{seq}:
    get:
      operationId: incident
      x-role: viewer
      summary: What was recorded from 20 s before a fault to 10 s after. 404 when the line is no fault, or its recording is gone or not yet on disk.
      parameters: [{$ref: "#/components/parameters/FaultLine"}]
      responses:
        "200": {description: The incident., content: {application/json: {schema: {$ref: "#/components/schemas/Incident"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/incidents/{seq}/samples.csv:
    get:
      operationId: incidentCsv
      x-role: viewer
      summary: The incident's samples, with a `provenance` column. True is 1, false is 0 and null is empty.
      parameters: [{$ref: "#/components/parameters/FaultLine"}]
      responses:
        "200": {description: A header and then one line a cycle., content: {text/csv: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/incidents/{seq}/frames/{frame}:
    get:
      operationId: incidentFrame
      x-role: viewer
      summary: One of the incident's frames, counted from 1.
      parameters: [{$ref: "#/components/parameters/FaultLine"}, {name: frame, in: path, required: true, schema: {type: integer, minimum: 1}}]
      responses:
        "200": {description: The frame., content: {image/png: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/support.zip:
    get:
      operationId: supportFile
      x-role: viewer
      summary: The zip that `guidetube support` writes.
      responses:
        "200": {description: The zip., content: {application/zip: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/backup.zip:
    get:
      operationId: backup
      x-role: viewer
      summary: The zip that `guidetube backup` writes, and `guidetube restore` reads. It holds no secrets, and can be taken during a scan.
      responses:
        "200": {description: The zip., content: {application/zip: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/lists:
    post:
      operationId: readList
      x-role: operator
      summary: Reads a file, or typed text, as tubes of the sheet in use. It changes nothing; pass the tubes to `add-retests`.
      parameters:
        - {$ref: "#/components/parameters/Lease"}
        - {$ref: "#/components/parameters/Name"}
        - {$ref: "#/components/parameters/Generator"}
        - {$ref: "#/components/parameters/Leg"}
        - {$ref: "#/components/parameters/Probe"}
        - {$ref: "#/components/parameters/Worksheet"}
        - {$ref: "#/components/parameters/Table"}
        - {$ref: "#/components/parameters/Encoding"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: The list., content: {application/json: {schema: {$ref: "#/components/schemas/List"}}}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/draft:
    get:
      operationId: draft
      x-role: viewer
      summary: The next job, as far as it is prepared. It starts with the sheet in use and no list; `open-job` opens it.
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        default: {$ref: "#/components/responses/Refusal"}
    delete:
      operationId: discardDraft
      x-role: operator
      summary: Goes back to the sheet in use and no list.
      parameters: [{$ref: "#/components/parameters/Lease"}]
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/draft/sheet:
    get:
      operationId: draftSheet
      x-role: viewer
      summary: The draft's tubesheet.
      responses:
        "200": {description: The sheet., content: {application/json: {schema: {$ref: "#/components/schemas/Sheet"}}}}
        default: {$ref: "#/components/responses/Refusal"}
    put:
      operationId: loadSheet
      x-role: operator
      summary: Loads a tubesheet, and drops the draft's list. 422 names each bad line, or a jaw that does not fit.
      parameters: [{$ref: "#/components/parameters/Lease"}, {$ref: "#/components/parameters/Name"}]
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/draft/list:
    put:
      operationId: loadList
      x-role: operator
      summary: Loads a list. 422 names each bad line, or the generators or legs to choose from.
      parameters:
        - {$ref: "#/components/parameters/Lease"}
        - {$ref: "#/components/parameters/Name"}
        - {$ref: "#/components/parameters/Generator"}
        - {$ref: "#/components/parameters/Leg"}
        - {$ref: "#/components/parameters/Probe"}
        - {$ref: "#/components/parameters/Worksheet"}
        - {$ref: "#/components/parameters/Table"}
        - {$ref: "#/components/parameters/Encoding"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/draft/selection:
    put:
      operationId: select
      x-role: operator
      summary: Makes the draft's list by rule. An empty object selects every open tube.
      parameters: [{$ref: "#/components/parameters/Lease"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                from: {enum: [sheet, list, example], default: sheet, description: "The open tubes, the file last loaded, or the bundled list (which needs the bundled sheet)."}
                rows: {type: string, examples: ["1-10,15"]}
                cols: {type: string}
                periphery: {type: integer, description: How many tubes deep from the bundle's edge; 0 for all.}
                sample_percent: {type: number, default: 100}
                seed: {type: integer, default: 1}
                generator: {type: string, description: Only labels the job.}
                leg: {type: string, description: Only labels the job.}
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/draft/guides:
    put:
      operationId: chooseDraftGuides
      x-role: operator
      summary: Chooses the guide whose probe is to run alone, or both with none. The job that is opened from the draft keeps the choice.
      parameters: [{$ref: "#/components/parameters/Lease"}]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, properties: {only: {enum: [primary, secondary, null]}}}}}
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/draft/plan:
    get:
      operationId: draftPlan
      x-role: viewer
      summary: A plan for the draft's list. 404 without a list.
      parameters: [{$ref: "#/components/parameters/Only"}]
      responses:
        "200": {description: The plan., content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/draft/jaws:
    get:
      operationId: draftJaws
      x-role: viewer
      summary: Jaws and headings for the draft's list, best first. It takes seconds on a full sheet.
      parameters: [{$ref: "#/components/parameters/Only"}]
      responses:
        "200": {description: The advice., content: {application/json: {schema: {$ref: "#/components/schemas/Jaws"}}}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/simulator:
    get:
      operationId: simulator
      x-role: viewer
      summary: The faults that can be injected. 404 on hardware, as are the routes below.
      responses:
        "200": {description: The faults., content: {application/json: {schema: {$ref: "#/components/schemas/Simulator"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/simulator/speed:
    put:
      operationId: setSpeed
      x-role: operator
      summary: How many times faster than real time the tool works. Idling, held jogs and waits for a person take real time.
      parameters: [{$ref: "#/components/parameters/Lease"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [speed], properties: {speed: {type: number, minimum: 0.1, maximum: 100}}}
      responses:
        "204": {description: Set.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/simulator/faults/{fault}:
    parameters:
      - {name: fault, in: path, required: true, schema: {type: string}, example: air-loss}
      - {$ref: "#/components/parameters/Lease"}
    put:
      operationId: injectFault
      x-role: operator
      summary: Injects a fault. An empty object takes the default magnitude.
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, properties: {magnitude: {type: number}}}}}
      responses:
        "204": {description: Injected.}
        default: {$ref: "#/components/responses/Refusal"}
    delete:
      operationId: healFault
      x-role: operator
      summary: Takes a fault's cause away. The latch stays until `clear-fault`.
      responses:
        "204": {description: Healed.}
        default: {$ref: "#/components/responses/Refusal"}

  /api/peers/manipulator:
    post:
      operationId: manipulatorExchange
      x-role: peer
      summary: A remote manipulator reports and gets its order, about ten times a second. 409 unless it is set to remote.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, serial, moving]
              properties:
                name: {$ref: "#/components/schemas/PeerName"}
                serial: {$ref: "#/components/schemas/Echo"}
                moving: {type: boolean}
                at: {type: [string, "null"], description: The position over the primary guide. Null while moving or lost.}
                heading_deg: {type: [number, "null"], minimum: -360, maximum: 360, description: "The map direction of swing angle 0. A walker must give it; without it, any other manipulator has the fixed heading."}
                stance:
                  type: [object, "null"]
                  description: Where a walker stands. Null in mid-step, or when it is lost.
                  required: [pivot, facing_deg]
                  properties: {pivot: {type: string}, facing_deg: {type: number, minimum: -360, maximum: 360}}
                failed_grip: {type: [string, "null"], description: "The hold that a foot could not grip in this serial's step. The walker stands where it stood before."}
                fault: {$ref: "#/components/schemas/PeerFault"}
      responses:
        "200": {description: The order., content: {application/json: {schema: {$ref: "#/components/schemas/MoveOrder"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/peers/pushers/{guide}:
    post:
      operationId: pusherExchange
      x-role: peer
      summary: A remote pusher reports and gets its order, about ten times a second. 409 unless they are set to remote.
      parameters: [{name: guide, in: path, required: true, schema: {$ref: "#/components/schemas/Guide"}}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, serial, clear]
              properties:
                name: {$ref: "#/components/schemas/PeerName"}
                serial: {$ref: "#/components/schemas/Echo"}
                clear: {type: boolean, description: The probe is wholly back inside its guide. Ceasing to be so with no permit or request is a fault unless standard is true.}
                stuck: {type: boolean, default: false, description: The probe is still in the tube and will not come back. It latches a fault.}
                ready: {type: boolean, default: true, description: False holds the scan between shots. It is no fault.}
                standard: {type: boolean, default: false, description: The probe is running the reference standard or is about to. Nothing moves meanwhile.}
                probe:
                  type: [object, "null"]
                  description: The probe that is fitted. Without it the operator may report one.
                  required: [type]
                  properties: {type: {type: string, maxLength: 80}, serial: {type: string, maxLength: 80}}
                group:
                  type: [object, "null"]
                  description: The latest calibration group. A pusher that sends this gets permits only while one is open.
                  required: [state]
                  properties:
                    state: {enum: [none, open, closed, failed]}
                    label: {type: string, maxLength: 80, description: Required unless the state is none. It differs from that of the group before.}
                result:
                  type: [object, "null"]
                  description: How the run under that serial ended, once it has.
                  required: [tube, outcome]
                  properties:
                    tube: {type: string, description: The tube that the pusher recorded its data under.}
                    outcome: {enum: [complete, incomplete, restricted, aborted]}
                    note: {type: string, maxLength: 500}
                    group: {type: string, maxLength: 80, description: The pusher's calibration group.}
                    extent: {type: string, maxLength: 80, description: "What the probe really covered, such as TEH 03H. Without it, what the permit asked for."}
                fault: {$ref: "#/components/schemas/PeerFault"}
      responses:
        "200": {description: The order., content: {application/json: {schema: {$ref: "#/components/schemas/PushOrder"}}}}
        default: {$ref: "#/components/responses/Refusal"}

  /metrics:
    get:
      operationId: metrics
      x-role: anyone
      summary: Metrics for Prometheus.
      responses:
        "200": {description: The text format., content: {text/plain: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /openapi.yaml:
    get:
      operationId: openapi
      x-role: anyone
      summary: This file.
      responses:
        "200": {description: This file., content: {application/yaml: {}}}
        default: {$ref: "#/components/responses/Refusal"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "Needed when the service has a token. A browser opens /?token=... once, and gets a cookie."}
    session: {type: apiKey, in: header, name: Guidetube-Session, description: "Needed when the service has accounts. It comes from POST /api/session; a browser uses the cookie."}
  parameters:
    FaultLine: {name: seq, in: path, required: true, description: The seq of a fault's line in the journal., schema: {type: integer}}
    Lease: {name: Guidetube-Lease, in: header, required: true, description: The lease from POST /api/control., schema: {type: string}}
    Tube: {name: tube, in: path, required: true, description: "As people type it: R12C34, r12 l34 or 12-34.", schema: {type: string}}
    Only: {name: only, in: query, description: Plan for this guide's probe alone., schema: {$ref: "#/components/schemas/Guide"}}
    Name: {name: name, in: query, required: true, description: "The file's name, such as retests.csv.", schema: {type: string, maxLength: 200}}
    Generator: {name: generator, in: query, description: Of a list that has several., schema: {type: string}}
    Leg: {name: leg, in: query, description: "hot or cold, of a list that has both.", schema: {type: string}}
    Probe: {name: probe, in: query, description: Only the lines for this probe., schema: {type: string}}
    Worksheet: {name: worksheet, in: query, description: Of a workbook that has several., schema: {type: string}}
    Table: {name: table, in: query, description: "Of a file with several tables: the number of one, or all.", schema: {type: string}}
    Encoding: {name: encoding, in: query, description: Of a text file that is not Unicode., schema: {type: string}, example: windows-1252}
  requestBodies:
    File: {required: true, description: "The file's bytes, up to 32 MiB.", content: {application/octet-stream: {}}}
  responses:
    Refusal: {description: Nothing was changed., content: {application/json: {schema: {$ref: "#/components/schemas/Refusal"}}}}
    Session: {description: Who is signed in., content: {application/json: {schema: {$ref: "#/components/schemas/Session"}}}}
    GaugeChoice: {description: The table., content: {application/json: {schema: {$ref: "#/components/schemas/GaugeChoice"}}}}
    Report:
      description: The report.
      content: {text/html: {}, text/csv: {}, application/json: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}
    Draft: {description: The draft., content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}

  schemas:
    Guide: {enum: [primary, secondary]}
    Provenance: {enum: [real, dry-run, simulated]}
    Position: {enum: [open, plugged, obstructed]}
    TubeStatus: {description: People read skipped as excused., enum: [complete, skipped, waiting, running, incomplete, restricted, aborted, interrupted, suspect]}
    Sensor: {enum: [camera, retracted-switch, end-switch]}
    Refusal:
      type: object
      required: [code, reason, problems]
      properties:
        code:
          description: |
            409 is one of: no-control (the lease is not the one in force), control-held (another operator has it),
            stale (the stamp is too old, or from before a stop) and declined (an interlock or the state forbids it).
          enum: [malformed, no-token, not-signed-in, foreign, forbidden, not-found, wrong-method, no-control, control-held, stale, declined, too-large, wrong-type, bad-input, too-many-tries, internal, busy]
        reason: {type: string}
        cause:
          type: [string, "null"]
          description: |
            A finer code, for a client that words the remedy itself: not-calibrated, out-of-reach and so on. Later versions
            add more, so show the reason for one that you do not know. Null where the request's form or a file is at fault.
        data: {type: object, additionalProperties: true, description: "The values in the reason, such as the holder of control."}
        problems:
          type: array
          description: For a file, each problem by line. Line 0 is the file as a whole.
          items:
            type: object
            required: [line, cause]
            properties:
              line: {type: integer}
              cause: {type: string}
              remedy:
                type: [string, "null"]
                description: What would mend it without editing the file. Later versions add more.
                examples: [choose-generator, choose-leg, choose-probe, choose-worksheet, choose-table, name-encoding]
              choices: {type: array, items: {type: string}, description: "What a `choose-` remedy's parameter may be set to."}
    Refusals:
      type: object
      description: For each command that would be declined now, or would change nothing, why.
      propertyNames: {$ref: "#/components/schemas/CommandName"}
      additionalProperties:
        type: object
        required: [cause, reason, data, next]
        properties:
          cause: {type: string, description: As in a Refusal.}
          reason: {type: string}
          data: {type: object, additionalProperties: true}
          next:
            description: The next step towards it, where a command that is on offer and takes no arguments is one.
            oneOf: [{$ref: "#/components/schemas/CommandName"}, {type: "null"}]
    Stopped: {type: object, required: [stopped], properties: {stopped: {const: true}}}
    Health: {type: object, required: [healthy, problems], properties: {healthy: {type: boolean}, problems: {type: array, items: {type: string}}}}
    Session:
      type: object
      required: [accounts, name, role, why_not, session]
      properties:
        accounts: {type: boolean, description: Whether the service asks for a sign-in.}
        name: {type: [string, "null"]}
        role: {enum: [viewer, operator, lead, peer, null]}
        why_not:
          type: object
          description: The reason for each thing that the role may not do. A key is a command, `control` or `watch`.
          additionalProperties: {type: string}
        session: {type: [string, "null"], description: "The secret for the Guidetube-Session header, given only at the sign-in."}
    Lease:
      type: object
      required: [lease, id, name]
      properties:
        lease: {type: string, description: The secret for the Guidetube-Lease header. It lasts until it is given up or taken over.}
        id: {type: string, description: Control is yours while the state's control.id is this.}
        name: {type: string}

    Command:
      type: object
      required: [id, stamp, command]
      description: |
        | command | takes |
        |---|---|
        | calibrate, extend, retract, test-lift, release, check-position | |
        | walk-to-mount, forget-bad-holds (for a walker) | |
        | clear-fault, pause, declare-probes-clear, end-override | |
        | go-to, probe | tube, guide |
        | fit-probe | guide, probe (its type), and optionally serial |
        | open-groups, close-groups | optionally only |
        | carry-to, trim-zero | tube |
        | swing-to | angle_deg |
        | jog-by | step_deg |
        | jog-held | direction; renew it at /api/jog |
        | scan (starts or resumes), choose-guides (moves nothing) | only, if one probe runs alone. The job keeps either choice as its `only`; a scan without it runs both |
        | open-job | draft, and name if the list's title will not do |
        | resume-job (takes it in hand, and moves nothing) | job |
        | close-job | job, reason, and abandon to give it up |
        | skip (excuses) | tube, reason, and probe or extent to excuse one examination alone |
        | add-retests | tubes, reason |
        | cancel-retest | tube, reason, and probe or extent if the tube has several |
        | mark-plugged | tube, reason, and undo to take the mark back |
        | revise-sheet (puts the draft's sheet in force) | draft, reason |
        | override | sensor, reason, minutes |
        | note | text |
      properties:
        id: {type: string, minLength: 1, maxLength: 80, description: "New for each command, such as a UUID."}
        stamp: {type: string, description: "Of the state that the sender acted on: at most 5 s old, with no stop since."}
        command: {$ref: "#/components/schemas/CommandName"}
        tube: {type: string}
        guide: {$ref: "#/components/schemas/Guide"}
        only: {$ref: "#/components/schemas/Guide"}
        angle_deg: {type: number}
        step_deg: {type: number, minimum: -10, maximum: 10}
        direction: {enum: [-1, 1]}
        draft: {type: integer, description: The revision of the draft that the operator saw.}
        name: {type: string, maxLength: 200}
        reason: {type: string, maxLength: 500}
        tubes: {type: array, items: {$ref: "#/components/schemas/ListedTube"}}
        sensor: {$ref: "#/components/schemas/Sensor"}
        minutes: {type: number, maximum: 240}
        text: {type: string, maxLength: 500}
        serial: {type: string, maxLength: 80}
        job: {type: integer, minimum: 1, description: "A job's number. Any other command may carry it too, and is then declined unless that job is in hand."}
        probe: {type: string, description: A probe type.}
        extent: {type: string}
        abandon: {type: boolean, default: false}
        undo: {type: boolean, default: false}
    CommandName:
      enum: [calibrate, go-to, carry-to, swing-to, jog-by, jog-held, extend, retract, probe, test-lift, trim-zero, release,
             check-position, scan, choose-guides, open-job, resume-job, close-job, clear-fault, pause, skip, add-retests, cancel-retest, mark-plugged,
             revise-sheet, declare-probes-clear, override, end-override, note,
             fit-probe, open-groups, close-groups, walk-to-mount, forget-bad-holds]
    Operation:
      type: object
      required: [id, name, state, reason]
      properties:
        id: {type: integer}
        name: {type: string, examples: [Go to R12C34 with the secondary guide]}
        state: {enum: [running, done, declined, held], description: Held means ended by a stop or a fault.}
        reason: {type: [string, "null"], description: "Why it was declined, or the fault's cause."}
        cause: {type: [string, "null"], description: "If it was declined, as in a Refusal."}
        data: {type: object, additionalProperties: true}

    LiveMessage:
      oneOf:
        - {type: object, required: [type, state], properties: {type: {const: state}, state: {$ref: "#/components/schemas/State"}}}
        - {type: object, required: [type, operation], properties: {type: {const: operation}, operation: {$ref: "#/components/schemas/Operation"}}}
        - type: object
          required: [type, full, tubes]
          properties:
            type: {const: tubes}
            full: {type: boolean, description: "True: forget every earlier status. False: these are changes."}
            tubes:
              type: object
              description: The job's tubes, each under the status of the examination that most needs attention. Empty when the job is on another sheet than the one in use.
              propertyNames: {$ref: "#/components/schemas/TubeStatus"}
              additionalProperties: {type: array, items: {type: string}}
              examples: [{complete: [R3C41], waiting: [R3C43, R5C39]}]
    State:
      type: object
      required: [stamp, age_ms, time, build, provenance, control, activity, fault, calibration, swing, camera, guides, drive, manipulator, walker,
                 pushers, located, override, disk_failure, questions, job, why_not, refusals, revisions, simulator, viewers]
      properties:
        stamp: {type: string, description: Opaque. Commands and jog renewals cite it.}
        age_ms: {type: integer, description: "Since the control loop's latest word. Past 1,000, the values are stale."}
        time: {type: string, format: date-time}
        build:
          type: object
          required: [version, commit]
          properties:
            version: {type: string}
            commit: {type: string, description: "Abbreviated, and with -dirty if the source had changes that were not committed."}
        provenance: {$ref: "#/components/schemas/Provenance"}
        control: {type: [object, "null"], required: [id, name], properties: {id: {type: string}, name: {type: string}}}
        activity:
          type: [object, "null"]
          description: The operation under way. Done and total count a calibration's steps or a scan's shots, else 0.
          required: [name, waiting_for, step, done, total, scanning, pausing, seconds_left]
          properties:
            name: {type: string}
            waiting_for: {type: [string, "null"]}
            step: {type: string}
            done: {type: integer}
            total: {type: integer}
            scanning: {type: boolean}
            pausing: {type: boolean}
            seconds_left: {type: [number, "null"], description: Of a scan. In simulation these are simulated seconds.}
        fault:
          type: [object, "null"]
          description: The first cause of the latch.
          required: [kind, cause, next_step, confirmed, later]
          properties:
            kind: {type: string, examples: [stopped, lift, link-lost]}
            cause: {type: string}
            next_step: {type: string}
            confirmed: {type: string, description: "What the controller has confirmed of the swing and the valve, in words."}
            later:
              type: array
              description: The faults that came after it, in order. `clear-fault` lifts them all.
              items:
                type: object
                required: [kind, cause, next_step]
                properties:
                  kind: {type: string}
                  cause: {type: string}
                  next_step: {type: string}
        calibration: {type: [integer, "null"], description: The number of the mount calibration in force.}
        swing:
          type: object
          required: [target_deg, encoder_deg, moving, holding, trims]
          properties:
            target_deg: {type: [number, "null"]}
            encoder_deg: {type: [number, "null"], description: Follows a swing as it runs. Null until calibrated.}
            moving: {type: boolean}
            holding: {enum: [motor, worm, nothing]}
            trims: {type: integer}
        camera:
          type: object
          required: [angle_deg, lift_mm, current, refusal]
          properties:
            angle_deg: {type: [number, "null"]}
            lift_mm: {type: [number, "null"]}
            current: {type: boolean, description: Nothing has moved since this reading.}
            refusal: {type: [string, "null"]}
        guides: {enum: [retracted, extended, unknown]}
        drive:
          type: [object, "null"]
          description: Null while the link to the controller is down.
          required: [motor_deg, current_a, powered, end_switch, retracted_switch, valve_extends, fault]
          properties:
            motor_deg: {type: number, description: From wherever the controller started counting.}
            current_a: {type: number}
            powered: {type: boolean}
            end_switch: {type: boolean}
            retracted_switch: {type: boolean}
            valve_extends: {type: boolean}
            fault: {type: [string, "null"]}
        manipulator:
          type: object
          required: [at, permit, secondary_at, heading_deg]
          properties:
            at: {type: [string, "null"], description: The position over the primary guide.}
            permit: {type: [string, "null"], description: "The move permit: where it is going."}
            secondary_at: {type: [string, "null"], description: The position over the standing secondary guide.}
            heading_deg: {type: [number, "null"], description: "The tool's heading, where it is placed or the manipulator reports one."}
        walker:
          type: [object, "null"]
          description: Null unless the manipulator walks.
          required: [stance, feet, holds, step_permit, step_from, next_steps, steps_left, bad_holds]
          properties:
            stance: {oneOf: [{$ref: "#/components/schemas/Stance"}, {type: "null"}], description: "Null in mid-step, or while it is not known."}
            feet: {type: array, items: {type: object, required: [x_mm, y_mm], additionalProperties: {type: number}}}
            holds: {type: array, items: {type: string}, description: The open tubes over the feet.}
            step_permit: {oneOf: [{$ref: "#/components/schemas/Stance"}, {type: "null"}], description: The stance that it may step to now.}
            step_from: {oneOf: [{$ref: "#/components/schemas/Stance"}, {type: "null"}], description: Where that step starts.}
            next_steps: {type: array, items: {$ref: "#/components/schemas/Stance"}, description: "The first five of the route at /api/walker."}
            steps_left: {type: integer}
            bad_holds: {type: array, items: {type: string}, description: Tubes that a foot has failed to grip.}
        pushers:
          type: object
          required: [primary, secondary]
          properties:
            primary: {$ref: "#/components/schemas/Probe"}
            secondary: {$ref: "#/components/schemas/Probe"}
        located: {type: boolean, description: "A position check has passed, and nothing has cast doubt on it since. Outside a dry run, no push is permitted without it."}
        override:
          type: [object, "null"]
          required: [sensor, name, reason, seconds_left]
          properties:
            sensor: {$ref: "#/components/schemas/Sensor"}
            name: {type: string}
            reason: {type: string}
            seconds_left: {type: number}
        disk_failure: {type: [string, "null"]}
        questions:
          type: array
          description: Oldest first.
          items:
            type: object
            required: [id, kind, text, choices, guide, tube]
            properties:
              id: {type: integer}
              kind: {enum: [probes-clear, ready-to-calibrate, at-landmark, relocated, relocated-since-check, move-manipulator, step-walker, walker-stands-at, run-probe, fit-probe, run-standard]}
              text: {type: string}
              choices: {type: array, items: {type: string}, description: "For run-probe, each but stuck also states that the probe is withdrawn."}
              guide: {enum: [primary, secondary, null]}
              tube: {type: [string, "null"]}
        job: {oneOf: [{$ref: "#/components/schemas/JobSummary"}, {type: "null"}]}
        why_not:
          type: object
          description: The reasons of `refusals` alone. A command that is absent may still be declined for its arguments.
          propertyNames: {$ref: "#/components/schemas/CommandName"}
          additionalProperties: {type: string}
        refusals: {$ref: "#/components/schemas/Refusals"}
        revisions:
          type: object
          description: Each changes when the route of that name has something new, and with a restart.
          required: [sheet, job, draft, calibrations, gauge, journal, walker]
          additionalProperties: {type: integer}
        simulator:
          type: [object, "null"]
          required: [speed, faults]
          properties:
            speed: {type: number}
            faults: {type: array, items: {type: string}}
        viewers: {type: integer}
    Probe:
      type: object
      required: [probe, permit, type, serial, ready, request, group]
      properties:
        probe:
          enum: [clear, declared-clear, in, unknown, stuck, standard]
          description: Stuck lasts until declare-probes-clear, whatever the pusher reports later. Standard is a run of the reference standard, in which nothing moves.
        permit: {type: [string, "null"], description: "The push permit: the tube that it may enter."}
        type: {type: string, description: Of the probe that is fitted; empty if nobody has reported it.}
        serial: {type: string}
        ready: {type: boolean, description: False while the pusher says that it is not ready.}
        request: {$ref: "#/components/schemas/PusherRequest"}
        group:
          type: [object, "null"]
          description: The open calibration group.
          required: [number, label, seconds_left, due_soon]
          properties:
            number: {type: integer}
            label: {type: string, description: The pusher's own; empty if the operator opened the group.}
            seconds_left: {type: number, description: "Until its time runs out, and its visits count for nothing."}
            due_soon: {type: boolean, description: An eighth of its time is left or less.}

    PusherRequest:
      type: [object, "null"]
      description: What a pusher is asked to do between shots. The tool stands still, retracted, for as long as there is one.
      required: [task, probe]
      properties:
        task: {enum: [get-ready, fit-probe, open-group, close-group]}
        probe: {type: string, description: "For fit-probe, the type; otherwise empty."}

    SheetIdentity:
      type: object
      description: Which leg a tubesheet maps. Each part is empty where its file does not say, and text is all of them in words.
      required: [plant, unit, generator, leg, revision, text]
      additionalProperties: {type: string}
    JobSummary:
      type: object
      required: [number, name, sheet, identity, state, closing_reason, provenance, opened_at, opened_by, totals, finished, awaits_check,
                 awaits_group, last_check_failed, last_good_check, shots_since_good_check, only]
      properties:
        number: {type: integer, description: "Its place in the journal, from 1."}
        name: {type: string}
        sheet: {type: string}
        identity: {$ref: "#/components/schemas/SheetIdentity"}
        state: {enum: [open, finished, closed, abandoned]}
        closing_reason: {type: string}
        provenance: {$ref: "#/components/schemas/Provenance"}
        opened_at: {type: string, format: date-time}
        opened_by: {type: string}
        totals:
          type: object
          description: Of examinations. listed = complete + excused + open. Queued are the open ones that a scan would run.
          required: [listed, complete, excused, open, queued, extras, shots, visits]
          additionalProperties: {type: integer}
        finished: {type: boolean}
        awaits_check: {type: boolean}
        awaits_group: {type: boolean, description: Some of its visits are in a calibration group that is still open.}
        last_check_failed: {type: boolean}
        last_good_check: {type: [string, "null"], description: Its time.}
        shots_since_good_check: {type: integer}
        only: {enum: [primary, secondary, null], description: "The guide whose probe was last chosen to run alone, by choose-guides, a scan or the draft."}
    Job:
      type: object
      required: [summary, tubes, checks]
      properties:
        summary: {$ref: "#/components/schemas/JobSummary"}
        tubes: {type: array, items: {$ref: "#/components/schemas/JobTube"}}
        checks:
          type: array
          items:
            type: object
            required: [time, operator, passed, landmarks, suspect_visits]
            properties:
              time: {type: string, format: date-time}
              operator: {type: string}
              passed: {type: boolean}
              landmarks:
                type: array
                items:
                  type: object
                  required: [tube, guide, confirmed, note]
                  properties: {tube: {type: string}, guide: {$ref: "#/components/schemas/Guide"}, confirmed: {type: boolean}, note: {type: string}}
              suspect_visits: {type: array, items: {type: integer}}
    JobTube:
      type: object
      description: One examination. A tube may have several.
      required: [tube, status, reason, probe, extent, note, extra, excused_by, pending_retest]
      properties:
        tube: {type: string}
        status: {$ref: "#/components/schemas/TubeStatus"}
        reason: {type: string, description: "Why it was excused or is to be run again, or the pusher's note."}
        probe: {type: string}
        extent: {type: string}
        note: {type: string}
        extra: {type: boolean, description: "Chosen by hand, and on no list."}
        excused_by: {type: string}
        pending_retest: {type: boolean, description: "A retest has been asked for and not begun, so `cancel-retest` can take it back."}
    ListedTube:
      type: object
      required: [tube]
      properties: {tube: {type: string}, probe: {type: string}, extent: {type: string}, note: {type: string}}
    List:
      type: object
      required: [name, title, generator, leg, warnings, tubes]
      properties:
        name: {type: string}
        title: {type: string}
        generator: {type: string}
        leg: {type: string}
        warnings: {type: array, items: {type: string}}
        tubes: {type: array, items: {$ref: "#/components/schemas/ListedTube"}}
    Draft:
      type: object
      required: [revision, sheet, list, from, only]
      properties:
        revision: {type: integer}
        sheet:
          type: object
          required: [name, identity, open, plugged, obstructed, in_use]
          properties:
            name: {type: string}
            identity: {$ref: "#/components/schemas/SheetIdentity"}
            open: {type: integer}
            plugged: {type: integer}
            obstructed: {type: integer}
            in_use: {type: boolean}
        list: {oneOf: [{$ref: "#/components/schemas/List"}, {type: "null"}]}
        from: {enum: [sheet, list, example], description: "Where the list came from. While it is list, select from list to narrow it."}
        only: {enum: [primary, secondary, null], description: The guide whose probe is to run alone.}
    Sheet:
      type: object
      description: As seen from the tool. The arrays and the status run in step.
      required: [name, identity, pitch_mm, row, col, x_mm, y_mm, status]
      properties:
        name: {type: string}
        identity: {$ref: "#/components/schemas/SheetIdentity"}
        pitch_mm: {type: number}
        row: {type: array, items: {type: integer}}
        col: {type: array, items: {type: integer}}
        x_mm: {type: array, items: {type: number}}
        y_mm: {type: array, items: {type: number}}
        status: {type: string, description: "One letter a position: o for open, p for plugged, x for obstructed."}
    Tube:
      type: object
      required: [tube, row, col, x_mm, y_mm, position, marked_plugged, job, examinations, visits, reach]
      properties:
        tube: {type: string}
        row: {type: integer}
        col: {type: integer}
        x_mm: {type: number}
        y_mm: {type: number}
        position: {$ref: "#/components/schemas/Position"}
        marked_plugged: {type: boolean, description: "By `mark-plugged`, rather than by the sheet's revision."}
        job: {description: The examination that most needs attention., oneOf: [{$ref: "#/components/schemas/JobTube"}, {type: "null"}]}
        examinations: {type: array, items: {$ref: "#/components/schemas/JobTube"}}
        visits: {type: array, description: "In the job in hand, oldest first.", items: {$ref: "#/components/schemas/Visit"}}
        reach:
          type: array
          description: With the primary guide here, the positions that the secondary can rise under, by angle.
          items:
            type: object
            required: [tube, angle_deg, position]
            properties: {tube: {type: string}, angle_deg: {type: number}, position: {$ref: "#/components/schemas/Position"}}
    Visit:
      type: object
      required: [number, shot, guide, placement, status, started, ended, operator, provenance, note, group, probe, extent, fitted_probe, covered_extent, evidence]
      properties:
        number: {type: integer}
        shot: {type: integer}
        guide: {$ref: "#/components/schemas/Guide"}
        placement: {type: string}
        status: {$ref: "#/components/schemas/TubeStatus"}
        started: {type: string, format: date-time}
        ended: {type: [string, "null"]}
        operator: {type: string}
        provenance: {$ref: "#/components/schemas/Provenance"}
        note: {type: string}
        group: {type: string}
        probe: {type: string, description: The type that the examination asks for.}
        extent: {type: string, description: The extent that it asks for.}
        fitted_probe: {type: string, description: "The probe that ran, in words.", examples: ["bobbin, serial B-17", probe not reported]}
        covered_extent: {type: string, description: Empty if the pusher did not say.}
        evidence:
          type: object
          required: [target_deg, encoder_deg, measured_deg, lift_mm, calibration, override]
          properties:
            target_deg: {type: number}
            encoder_deg: {type: number}
            measured_deg: {type: [number, "null"]}
            lift_mm: {type: [number, "null"]}
            calibration: {type: integer}
            override: {type: string}
            heading_deg: {type: [number, "null"], description: "The tool's heading. Null for a visit that was stored without one."}
    Stance:
      type: object
      required: [pivot, x_mm, y_mm, facing_deg]
      properties:
        pivot: {type: string, description: The position over the walker's pivot.}
        x_mm: {type: number}
        y_mm: {type: number}
        facing_deg: {type: number, description: The map direction of forward; 90 is +y.}
    Walker:
      type: object
      description: The keys of the settings' `[walker]` table, and the route.
      required: [feet_mm, stride_mm, turn_deg, step_s, reach_mm, arm_deg, mount, return_to_mount, route]
      properties:
        feet_mm: {type: array, items: {type: array, items: {type: number}}, description: "Each foot from the pivot: forward, then to the left."}
        stride_mm: {type: number}
        turn_deg: {type: number}
        step_s: {type: number}
        reach_mm: {type: array, items: {type: number}}
        arm_deg: {type: number}
        mount: {oneOf: [{$ref: "#/components/schemas/Stance"}, {type: "null"}]}
        return_to_mount: {type: boolean}
        route: {type: array, items: {$ref: "#/components/schemas/Stance"}, description: "The stances still to come in the command under way, without the present one."}
    Preview:
      type: object
      required: [tube, guide, placement, angle_deg, secondary_at, travel_mm, steps, heading_deg, walk]
      properties:
        tube: {type: string}
        guide: {$ref: "#/components/schemas/Guide"}
        placement: {type: string, description: Where the primary guide will stand.}
        angle_deg: {type: number}
        secondary_at: {type: [string, "null"]}
        travel_mm: {type: [number, "null"], description: Null when the manipulator's place is not known.}
        steps: {type: array, items: {type: string}, description: "What will happen, in sentences."}
        heading_deg: {type: number}
        walk: {type: array, items: {$ref: "#/components/schemas/Stance"}, description: "The stances that a walker would go through first."}
    Figures:
      type: object
      required: [tubes, shots, placements, travel_mm, swing_deg, hours]
      additionalProperties: {type: number}
    Plan:
      type: object
      required: [figures, lower_bound, row_by_row, single_probe, unreachable, placements, walk]
      properties:
        figures: {$ref: "#/components/schemas/Figures"}
        lower_bound: {$ref: "#/components/schemas/Figures"}
        row_by_row: {oneOf: [{$ref: "#/components/schemas/Figures"}, {type: "null"}], description: Null for a walker.}
        single_probe: {oneOf: [{$ref: "#/components/schemas/Figures"}, {type: "null"}], description: Null for a walker.}
        walk:
          type: [object, "null"]
          description: A walker's steps, beside a lower bound and a greedy walk.
          required: [steps, fewest_steps, greedy, greedy_steps, route]
          properties:
            steps: {type: integer}
            fewest_steps: {type: integer}
            greedy: {$ref: "#/components/schemas/Figures"}
            greedy_steps: {type: integer}
            route: {type: array, items: {$ref: "#/components/schemas/Stance"}, description: From the stance that it starts in.}
        unreachable:
          type: array
          items: {type: object, required: [tube, reason], properties: {tube: {type: string}, reason: {type: string}}}
        placements:
          type: array
          description: In running order.
          items:
            type: object
            required: [tube, shots, heading_deg]
            properties:
              heading_deg: {type: number}
              tube: {type: string}
              shots:
                type: array
                items:
                  type: object
                  required: [angle_deg, primary, secondary]
                  properties: {angle_deg: {type: number}, primary: {type: boolean}, secondary: {type: [string, "null"]}}
    Jaws:
      type: object
      required: [jaws]
      properties:
        jaws:
          type: array
          items:
            type: object
            required: [spacing_mm, heading_deg, figures, unreachable]
            properties: {spacing_mm: {type: number}, heading_deg: {type: number}, figures: {$ref: "#/components/schemas/Figures"}, unreachable: {type: integer}}
    Calibrations:
      type: object
      required: [calibrations, warnings]
      properties:
        warnings: {type: array, items: {type: string}}
        calibrations:
          type: array
          items:
            type: object
            required: [number, tool, jaw_mm, passed, duration_s, figures, residuals, accuracy, curves, gauge]
            properties:
              number: {type: integer}
              tool: {type: string}
              jaw_mm: {type: number}
              passed: {type: boolean}
              duration_s: {type: number}
              figures:
                type: array
                description: A zero trim has one, zero_trim, the signed sum of the trims so far. It keeps the calibration's number.
                items:
                  type: object
                  required: [key, label, value, limit, unit, passed]
                  properties: {key: {type: string}, label: {type: string}, value: {type: number}, limit: {type: number}, unit: {type: string}, passed: {type: boolean}}
              residuals:
                type: array
                items:
                  type: object
                  required: [angle_deg, direction, error_deg]
                  properties: {angle_deg: {type: number}, direction: {enum: [-1, 1]}, error_deg: {type: number}}
              accuracy:
                type: [object, "null"]
                description: Null for a calibration that failed, or that has no error budget.
                required: [deg, budget, unseen]
                properties:
                  deg: {type: number, description: The true error of at least 95 % of shots is within this. It is the root of the sum of the budget's squares.}
                  budget:
                    type: array
                    items: {type: object, required: [key, label, deg], properties: {key: {type: string}, label: {type: string}, deg: {type: number}}}
                  unseen: {type: array, description: "What no sensor of the tool can see, and the budget leaves out.", items: {type: string}}
              curves:
                type: array
                description: Each error that was learned and is corrected, over the swing.
                items:
                  type: object
                  required: [key, label, points]
                  properties:
                    key: {type: string}
                    label: {type: string}
                    points:
                      type: array
                      items: {type: object, required: [angle_deg, error_deg], properties: {angle_deg: {type: number}, error_deg: {type: number}}}
              gauge: {$ref: "#/components/schemas/Gauge"}
    Gauge:
      type: [object, "null"]
      description: Null is no table.
      required: [name, points]
      properties:
        name: {type: string}
        points:
          type: array
          description: By rising angle. The tool, with no table, was told to go to angle_deg and was found at true_deg.
          items: {type: object, required: [angle_deg, true_deg], properties: {angle_deg: {type: number}, true_deg: {type: number}}}
    GaugeChoice:
      type: object
      required: [next, configured]
      properties:
        next: {$ref: "#/components/schemas/Gauge"}
        configured: {type: [string, "null"], description: "The name of the table in the settings, which comes back at a restart."}
    Incident:
      type: object
      required: [seq, time, provenance, kind, cause, from_s, to_s, samples, frames]
      properties:
        seq: {type: integer}
        time: {type: string, format: date-time}
        provenance: {$ref: "#/components/schemas/Provenance"}
        kind: {type: string, examples: [jammed]}
        cause: {type: string}
        from_s: {type: number, description: The span's start. All seconds count from the fault.}
        to_s: {type: number}
        samples:
          type: array
          description: One for each recorded cycle; they may not fill the span. The controller's values are null while its link is down.
          minItems: 1
          items:
            type: object
            properties:
              time_s: {type: number}
              target_deg: {type: [number, "null"]}
              encoder_deg: {type: [number, "null"], description: Null without a calibration.}
              motor_deg: {type: [number, "null"], description: The controller's count as degrees of swing. Its zero is where the controller started.}
              camera_deg: {type: [number, "null"], description: The camera's latest reading.}
              lift_mm: {type: [number, "null"], description: From the same reading.}
              camera_current: {type: boolean, description: The guides have not moved since that reading.}
              current_a: {type: [number, "null"]}
              powered: {type: [boolean, "null"]}
              valve_extends: {type: [boolean, "null"]}
              retracted_switch: {type: [boolean, "null"]}
              end_switch: {type: [boolean, "null"]}
              emergency_stop: {type: [boolean, "null"]}
              move_permit: {type: [string, "null"], description: The tube that the permit names.}
              primary_permit: {type: [string, "null"]}
              secondary_permit: {type: [string, "null"]}
              manipulator: {enum: [silent, still, moving]}
              primary_pusher: {enum: [silent, clear, probe-out, stuck]}
              secondary_pusher: {enum: [silent, clear, probe-out, stuck]}
              fault: {type: [string, "null"], description: The kind of the latch's first cause.}
        frames:
          type: array
          items:
            type: object
            required: [time_s, refusal]
            properties:
              time_s: {type: number}
              refusal: {type: [string, "null"], description: Why it gave no reading.}
    Journal:
      type: object
      required: [lines]
      properties:
        lines:
          type: array
          items:
            type: object
            required: [seq, time, operator, provenance, kind, text]
            properties:
              seq: {type: integer}
              time: {type: string, format: date-time}
              operator: {type: string}
              provenance: {$ref: "#/components/schemas/Provenance"}
              kind: {type: string, examples: [visit-ended]}
              text: {type: string}
    Tool:
      type: object
      required: [name, spacing_mm, heading_deg, range_deg, min_deg, max_deg, tolerance_deg, stroke_mm, seated_mm, current_limit_a, load_nm, locks_at_rest,
                 keep_out_mm, manipulator, pushers, check, locking]
      properties:
        name: {type: string}
        spacing_mm: {type: number}
        heading_deg: {type: number, description: The map direction of swing angle 0; 90 is +y.}
        range_deg: {type: number, description: What the swing reaches to both sides.}
        min_deg: {type: number, description: The working range's negative end.}
        max_deg: {type: number, description: Its positive end.}
        tolerance_deg: {type: number}
        stroke_mm: {type: number}
        seated_mm: {type: number}
        current_limit_a: {type: number}
        load_nm: {type: number}
        locks_at_rest: {type: boolean}
        keep_out_mm: {type: number}
        manipulator: {enum: [simulated, manual, remote, modbus]}
        pushers: {enum: [simulated, manual, remote, modbus, mixed], description: mixed where the two pushers differ.}
        check:
          type: object
          description: The design check, as `guidetube check --json` prints it.
          required: [title, passed, inputs, results, verdicts, notes]
        locking:
          type: array
          description: From rest to top speed. The worm locks where the margin is 0 or more. Empty for spur gears.
          items: {type: object, required: [speed_deg_per_s, margin_deg], additionalProperties: {type: number}}
    Simulator:
      type: object
      required: [faults]
      properties:
        faults:
          type: array
          items:
            type: object
            required: [id, label, unit, magnitude, least, most, lasts]
            properties:
              id: {type: string}
              label: {type: string}
              unit: {type: string, description: Empty for a fault that has no magnitude.}
              magnitude: {type: number, description: The default.}
              least: {type: number}
              most: {type: number}
              lasts: {type: boolean, description: "False: it happens once, and there is nothing to heal."}

    PeerName: {type: string, minLength: 1, maxLength: 80, description: "Of this run of the peer. While one is heard, another name gets 409."}
    Echo: {type: integer, description: The serial of the latest order that the peer has acted on; 0 before the first.}
    PeerFault:
      type: [object, "null"]
      description: What the peer says is wrong with it. A fault latches under any serial. cannot-reach gives up the permit of the echoed serial, and the work goes on without it.
      required: [kind, code]
      properties:
        kind: {enum: [fault, cannot-reach]}
        code: {type: integer, minimum: 0, maximum: 65535, description: The peer's own number for the cause.}
        text: {type: string, maxLength: 500}
    ValidMs: {type: integer, description: "How long the permit lasts, counted from when the request was sent. 0 without a permit."}
    ToolSimulated: {type: boolean, description: "The order comes from the simulator or the rig. A real machine must not act on its permit."}
    MoveOrder:
      type: object
      required: [serial, valid_ms, simulated, permit, step]
      properties:
        serial: {type: integer}
        valid_ms: {$ref: "#/components/schemas/ValidMs"}
        simulated: {$ref: "#/components/schemas/ToolSimulated"}
        permit:
          type: [object, "null"]
          description: Where to put the primary guide. A walker does it with its arm alone. Null, with no step, means stand still.
          required: [tube, row, col, x_mm, y_mm, heading_deg]
          properties: {tube: {type: string}, row: {type: integer}, col: {type: integer}, x_mm: {type: number}, y_mm: {type: number}, heading_deg: {type: number}}
        step:
          type: [object, "null"]
          description: A walker's permit for one straight step or one turn on the spot. It never comes with the other permit.
          required: [pivot, row, col, x_mm, y_mm, facing_deg, holds]
          properties:
            pivot: {type: string}
            row: {type: integer}
            col: {type: integer}
            x_mm: {type: number}
            y_mm: {type: number}
            facing_deg: {type: number}
            holds:
              type: array
              description: The tubes to grip, in the order of the feet.
              items:
                type: object
                required: [tube, row, col, x_mm, y_mm]
                properties: {tube: {type: string}, row: {type: integer}, col: {type: integer}, x_mm: {type: number}, y_mm: {type: number}}
    PushOrder:
      type: object
      required: [serial, valid_ms, simulated, permit, request]
      properties:
        serial: {type: integer}
        valid_ms: {$ref: "#/components/schemas/ValidMs"}
        simulated: {$ref: "#/components/schemas/ToolSimulated"}
        request: {$ref: "#/components/schemas/PusherRequest"}
        permit:
          type: [object, "null"]
          description: Good for one run. Null means do not feed; withdrawing is always allowed.
          required: [tube, row, col, probe, extent, note]
          properties: {tube: {type: string}, row: {type: integer}, col: {type: integer}, probe: {type: string}, extent: {type: string}, note: {type: string}}
