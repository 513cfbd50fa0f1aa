# The API as /q/openapi serves it, less what ApiDocument adds: the parameters in each path, the problem that any
# operation may answer with, and an operation for each kind of each plan. ApiDocumentTest compares it with the routes.
openapi: 3.1.0
info:
  title: Allot
  version: "1"
  description: >-
    Decides share-incentive plans, citing the clause behind every number. Each plan has an operation for each kind of
    decision, with a working example. Days are ISO dates, counts are integers, and decimals are strings of digits with at
    most one point. Leave out a fact that you do not have: null and unknown fields are invalid. Accept-Language picks
    Polish or English for sentences.
security: [{token: []}]

paths:
  /api/v1/plans:
    get:
      tags: [Deciding]
      operationId: listPlans
      summary: The plans, each with its texts, kinds and current revision
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Plan"}}}}
  /api/v1/plans/{plan}:
    get:
      tags: [Deciding]
      operationId: getPlan
      summary: A plan with its readings, and a schema and an example for each kind
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}}}
  /api/v1/plans/{plan}/clauses:
    get:
      tags: [Deciding]
      operationId: listClauses
      summary: Each clause with the rules that cite it and its number of scenarios
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Clause"}}}}
  /api/v1/plans/{plan}/decisions/{kind}:
    post:
      tags: [Deciding]
      operationId: decide
      summary: Decides facts and records the decision
      parameters:
        - {$ref: "#/components/parameters/record"}
        - {$ref: "#/components/parameters/revision"}
        - {$ref: "#/components/parameters/alternatives"}
        - {$ref: "#/components/parameters/reference"}
        - {$ref: "#/components/parameters/supersedes"}
        - {$ref: "#/components/parameters/register"}
        - {$ref: "#/components/parameters/restated"}
        - {$ref: "#/components/parameters/Idempotency-Key"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}}
      responses:
        "201":
          description: Recorded, now or by an earlier request with the same Idempotency-Key
          headers:
            Location: {description: The decision's address, schema: {type: string}}
            Idempotent-Replayed: {description: Only where this answers a retry, schema: {type: boolean}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Decision"}}}
        "200":
          description: Not recorded, as record=false asks
          content: {application/json: {schema: {$ref: "#/components/schemas/Decision"}}}
  /api/v1/plans/{plan}/decisions/{kind}/batch:
    post:
      tags: [Deciding]
      operationId: decideBatch
      summary: Decides each line of JSON Lines by itself, and answers a line for each
      description: >-
        A line is the facts, or an object with facts and any of reference, supersedes and idempotencyKey. The status is
        200 whatever the lines hold. Each line of the answer has line (counted from 1), status, and either decision or
        problem. With an Idempotency-Key, a batch that broke off can be sent again whole.
      parameters:
        - {$ref: "#/components/parameters/record"}
        - {$ref: "#/components/parameters/revision"}
        - {$ref: "#/components/parameters/reference"}
        - {$ref: "#/components/parameters/register"}
        - {$ref: "#/components/parameters/restated"}
        - {$ref: "#/components/parameters/Idempotency-Key"}
      requestBody: {required: true, content: {application/x-ndjson: {schema: {type: string, format: binary}}}}
      responses: {"200": {description: OK, content: {application/x-ndjson: {schema: {type: string, format: binary}}}}}
  /api/v1/plans/{plan}/timetable.ics:
    post:
      tags: [Deciding]
      operationId: decideCalendar
      summary: Decides a timetable and answers in iCalendar, recording nothing
      parameters:
        - {name: reference, in: query, description: "Names the holder, whose events then keep their ids", schema: {type: string}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}}
      responses: {"200": {description: OK, content: {text/calendar: {schema: {type: string, format: binary}}}}}
  /api/v1/decisions:
    get:
      tags: [Decisions]
      operationId: searchDecisions
      summary: Recorded decisions that match every parameter, newest first
      parameters:
        - {name: plan, in: query, schema: {type: string}}
        - {name: kind, in: query, schema: {type: string}}
        - {name: period, in: query, schema: {type: string}}
        - {name: asOf, in: query, schema: {type: string}}
        - {name: reference, in: query, schema: {type: string}}
        - {name: revision, in: query, schema: {type: string}}
        - {name: caller, in: query, schema: {type: string}}
        - {name: participant, in: query, schema: {type: string}}
        - {name: clause, in: query, schema: {type: string}}
        - {name: rule, in: query, schema: {type: string}}
        - {name: outcome, in: query, schema: {type: string}}
        - {name: standing, in: query, description: "Only those neither corrected nor withdrawn", schema: {type: boolean}}
        - {name: from, in: query, description: "The first day of recording, in UTC", schema: {type: string, format: date}}
        - {name: to, in: query, description: "The last", schema: {type: string, format: date}}
        - {name: after, in: query, description: "From the next of the page before", schema: {type: string}}
        - {name: limit, in: query, description: "The size of a page", schema: {type: integer, minimum: 1, maximum: 500}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Summary"}}
                  next: {type: [string, "null"]}
                  warnings:
                    description: Only where plan, kind or outcome names nothing in the current rules
                    type: array
                    items: {$ref: "#/components/schemas/Warning"}
  /api/v1/decisions/{id}:
    get:
      tags: [Decisions]
      operationId: getDecision
      summary: A decision as first answered, with its facts
      parameters:
        - {$ref: "#/components/parameters/alternatives"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Decision"}}}}
  /api/v1/decisions/{id}/replay:
    post:
      tags: [Decisions]
      operationId: replayDecision
      summary: Evaluates a decision afresh on its own revision
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [identical]
                properties:
                  identical: {type: boolean}
                  recordedEngine: {type: string}
                  engine: {type: string}
                  engineChanged: {type: boolean}
                  difference: {$ref: "#/components/schemas/Difference"}
  /api/v1/decisions/{id}/report.pdf:
    get:
      tags: [Decisions]
      operationId: getReport
      summary: The report for the board's file
      parameters:
        - {name: participant, in: query, description: "Show this person alone", schema: {type: string}}
      responses: {"200": {description: OK, content: {application/pdf: {schema: {type: string, format: binary}}}}}
  /api/v1/decisions/{id}/documents/{name}:
    get:
      tags: [Decisions]
      operationId: getDocument
      summary: A Word template of the plan, filled; a ZIP where it makes a paper for each person
      parameters:
        - {name: participant, in: query, description: "This person's paper alone", schema: {type: string}}
        - {name: each, in: query, description: "A ZIP with a paper for each person, whatever the template", schema: {type: boolean}}
        - {name: language, in: query, description: "Instead of Accept-Language", schema: {type: string, enum: [en, pl]}}
      responses:
        "200":
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.wordprocessingml.document: {schema: {type: string, format: binary}}
            application/zip: {schema: {type: string, format: binary}}
  /api/v1/decisions/{id}/awards.xlsx:
    get:
      tags: [Decisions]
      operationId: getAwards
      summary: The awards as a workbook
      responses:
        "200":
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
  /api/v1/decisions/{id}/timetable.ics:
    get:
      tags: [Decisions]
      operationId: getCalendar
      summary: The deadlines of a timetable as iCalendar
      responses: {"200": {description: OK, content: {text/calendar: {schema: {type: string, format: binary}}}}}
  /api/v1/decisions/{id}/why-not:
    get:
      tags: [Decisions]
      operationId: whyNot
      summary: Why the other rows of a step's table did not fire, or which forfeitures spared a person
      parameters:
        - {name: step, in: query, description: "A step of the trace, from 0", schema: {type: integer}}
        - {name: participant, in: query, description: "Instead of step", schema: {type: string}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}}
  /api/v1/decisions/{id}/what-if:
    post:
      tags: [Decisions]
      operationId: whatIf
      summary: The decision beside the one that changed facts would give
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [changes]
              properties:
                changes:
                  type: array
                  items: {type: object, required: [pointer, value], properties: {pointer: {type: string}, value: {}}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  decision: {$ref: "#/components/schemas/Decision"}
                  otherDecision: {$ref: "#/components/schemas/Decision"}
                  difference: {$ref: "#/components/schemas/Difference"}
  /api/v1/decisions/{id}/nearness:
    get:
      tags: [Decisions]
      operationId: getNearness
      summary: How near each company-level threshold was
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}}
  /api/v1/log/verification:
    get:
      tags: [Log]
      operationId: verifyLog
      summary: Checks the whole log
      parameters:
        - name: sinceLastVerified
          in: query
          description: Reads only the entries after the head at which the log was last found intact, if there is one
          schema: {type: boolean, default: false}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [intact, entries]
                properties:
                  intact: {type: boolean}
                  entries: {type: integer, format: int64}
                  since: {type: integer, format: int64, description: The last entry that was not read. Absent from a whole check.}
                  brokenAt: {type: integer, format: int64}
                  problem: {type: string}
                  head: {$ref: "#/components/schemas/Head"}
  /api/v1/log/export:
    get:
      tags: [Log]
      operationId: exportLog
      summary: The log as JSON Lines, which the verify command checks
      responses: {"200": {description: OK, content: {application/x-ndjson: {schema: {type: string, format: binary}}}}}
  /api/v1/log/head:
    get:
      tags: [Log]
      operationId: getHead
      summary: The signed head, for an auditor to keep
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Head"}}}}}
  /api/v1/log/key:
    get:
      tags: [Log]
      operationId: getKey
      summary: The public key as PEM
      responses: {"200": {description: OK, content: {text/plain: {schema: {type: string}}}}}
  /api/v1/log/erasures:
    post:
      tags: [Log]
      operationId: eraseName
      summary: Erases a participant's name from all decisions so far
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [participant]
              properties: {participant: {type: string}, plan: {type: string}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [decisions], properties: {decisions: {type: integer, format: int64}}}
  /api/v1/plans/{plan}/imports/participants:
    post:
      tags: [Imports]
      operationId: importParticipants
      summary: Reads participants from a CSV, XLSX, XLS or ODS file
      parameters:
        - {name: sheet, in: query, description: "The name of the sheet to read", schema: {type: string}}
      requestBody: {required: true, content: {application/octet-stream: {schema: {type: string, format: binary}}}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [participants, warnings]
                properties:
                  participants: {type: array, items: {$ref: "#/components/schemas/Object"}}
                  warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
                  columns: {type: array, items: {$ref: "#/components/schemas/Object"}}
                  skippedRows: {type: array, items: {$ref: "#/components/schemas/Object"}}
                  importWarnings: {$ref: "#/components/schemas/ImportWarnings"}
  /api/v1/plans/{plan}/imports/participants/template.xlsx:
    get:
      tags: [Imports]
      operationId: getWorkbookTemplate
      summary: An empty list of participants, with drop-downs and a guide
      responses:
        "200":
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
  /api/v1/plans/{plan}/imports/participants/template.csv:
    get:
      tags: [Imports]
      operationId: getCsvTemplate
      summary: The header of a list of participants
      responses: {"200": {description: OK, content: {text/csv: {schema: {type: string, format: binary}}}}}
  /api/v1/imports/prices:
    post:
      tags: [Imports]
      operationId: importPrices
      summary: The mean of daily share prices, from one file or from several as multipart
      parameters:
        - {name: from, in: query, required: true, description: "The first day", schema: {type: string, format: date}}
        - {name: to, in: query, required: true, description: "The last day", schema: {type: string, format: date}}
        - {name: basis, in: query, description: "close takes closing prices, with a warning", schema: {type: string, enum: [volume-weighted, close]}}
        - {name: instrument, in: query, description: "Which one, where a file has several", schema: {type: string}}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, properties: {file: {type: array, items: {type: string, format: binary}}}}
          application/octet-stream: {schema: {type: string, format: binary}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [basis, days, average, warnings]
                properties:
                  basis: {type: string}
                  days: {type: integer, format: int64}
                  average: {type: string, format: decimal}
                  instrument: {type: [string, "null"]}
                  firstDay: {type: string, format: date}
                  lastDay: {type: string, format: date}
                  warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
                  columns: {type: array, items: {$ref: "#/components/schemas/Object"}}
                  skippedRows: {type: array, items: {$ref: "#/components/schemas/Object"}}
                  importWarnings: {$ref: "#/components/schemas/ImportWarnings"}
  /api/v1/plans/{plan}/tables:
    get:
      tags: [Rules]
      operationId: listTables
      summary: The plan's tables, as a list or as one workbook
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Table"}}}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
  /api/v1/plans/{plan}/tables/{table}:
    get:
      tags: [Rules]
      operationId: getTable
      summary: A table as DMN, as a workbook or as typed rows
      responses:
        "200":
          description: OK
          content:
            application/xml: {schema: {type: string, format: binary}}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
            application/json: {schema: {$ref: "#/components/schemas/Table"}}
  /api/v1/plans/{plan}/revisions:
    get:
      tags: [Rules]
      operationId: listRevisions
      summary: Each publication, newest first
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [revision]
                  properties:
                    revision: {type: string}
                    publishedAt: {type: string, format: date-time}
                    author: {type: string}
                    approver: {type: [string, "null"]}
                    selfApproved: {type: boolean}
                    reason: {type: [string, "null"]}
                    draft: {type: [string, "null"]}
  /api/v1/plans/{plan}/revisions/{revision}/rules.zip:
    get:
      tags: [Rules]
      operationId: downloadRevision
      summary: A published revision as a rules folder
      responses: {"200": {description: OK, content: {application/zip: {schema: {type: string, format: binary}}}}}
  /api/v1/plans/{plan}/drafts:
    post:
      tags: [Drafts]
      operationId: startDraft
      summary: Starts a draft from the current revision, or from an earlier one
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [reason], properties: {reason: {type: string}, revision: {type: string}}}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
  /api/v1/plans/{plan}/drafts/copy:
    post:
      tags: [Drafts]
      operationId: copyPlan
      summary: Starts the draft of a new plan, as a copy of this one with other years and series
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [title, company, inForce]
              properties:
                id: {type: string, description: "Made from the title when left out"}
                title: {type: string}
                company: {type: string}
                inForce: {type: string, format: date}
                firstYear: {type: integer, description: "Needed where the periods name years"}
                text: {type: string, description: "The text to start from, where there are several"}
                series: {type: object, additionalProperties: {type: string}, description: "The new name of each series"}
                reason: {type: string}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
  /api/v1/plans/{plan}/drafts/period:
    post:
      tags: [Drafts]
      operationId: addPeriod
      summary: Starts a draft with a further period, on the terms of the last
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [period, reason]
              properties:
                period: {type: string}
                series: {type: object, additionalProperties: {type: string}, description: "A new name for each of the last period's series"}
                reason: {type: string}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
  /api/v1/plans/{plan}/drafts/retirement:
    post:
      tags: [Drafts]
      operationId: retirePlan
      summary: Starts a draft that retires the plan, or puts it back in use
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                retired: {type: boolean, default: true}
                reason: {type: string}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
  /api/v1/patterns:
    get:
      tags: [Drafts]
      operationId: listPatterns
      summary: The patterns that a new plan can start from, with their questions
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      properties:
                        id: {type: string}
                        name: {type: string}
                        suits: {type: string}
                        figures: {type: string}
                        questions:
                          type: array
                          items:
                            type: object
                            properties:
                              id: {type: string}
                              question: {type: string}
                              answers: {type: object, additionalProperties: {type: string}}
  /api/v1/patterns/{pattern}/drafts:
    post:
      tags: [Drafts]
      operationId: startFromPattern
      summary: Starts the draft of a new plan from a pattern
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [title, company, inForce, firstYear, lastYear, currency, language, calendar, answers]
              properties:
                id: {type: string, description: "Made from the title when left out"}
                title: {type: string}
                company: {type: string}
                inForce: {type: string, format: date}
                firstYear: {type: integer}
                lastYear: {type: integer}
                currency: {type: string}
                language: {type: string, enum: [en, pl]}
                calendar: {type: string, enum: [Poland, weekends, none]}
                limit: {type: integer, format: int64}
                answers: {type: object, additionalProperties: {type: string}, description: "An answer to each question"}
                reason: {type: string}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
  /api/v1/drafts:
    get:
      tags: [Drafts]
      operationId: listDrafts
      summary: Drafts, newest first
      parameters:
        - {name: plan, in: query, description: "Of this plan", schema: {type: string}}
        - {name: status, in: query, description: "In this state", schema: {type: string, enum: [open, published, discarded]}}
        - {name: awaiting, in: query, description: "Only those that the caller may approve", schema: {type: boolean}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties: {items: {type: array, items: {$ref: "#/components/schemas/Draft"}}}
    post:
      tags: [Drafts]
      operationId: uploadPlan
      summary: Starts a draft of a whole plan, from its workbook, a DMN file, or a ZIP file of its folder
      parameters:
        - {name: reason, in: query, required: true, description: "Why it is added", schema: {type: string}}
      requestBody:
        required: true
        content:
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
          application/xml: {schema: {type: string, format: binary}}
          application/zip: {schema: {type: string, format: binary}}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
  /api/v1/drafts/{id}:
    get:
      tags: [Drafts]
      operationId: getDraft
      summary: A draft, and whether the caller may approve it
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
    delete:
      tags: [Drafts]
      operationId: discardDraft
      summary: Closes a draft without publishing it
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/update:
    post:
      tags: [Drafts]
      operationId: updateDraft
      summary: Takes in what was published since the draft began
      parameters:
        - {$ref: "#/components/parameters/mine"}
        - {$ref: "#/components/parameters/theirs"}
        - name: keep
          in: query
          description: "The side that stands in every other conflict. The draft is mine, and the current revision theirs"
          schema: {type: string, enum: [draft, current, mine, theirs]}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/tables:
    get:
      tags: [Drafts]
      operationId: listDraftTables
      summary: The draft's tables, as a list or as one workbook, which holds the whole of an own plan
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Table"}}}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
    put:
      tags: [Drafts]
      operationId: putDraftTables
      summary: Merges in each table that has a sheet in the workbook, or a whole own plan
      parameters:
        - {$ref: "#/components/parameters/If-Match"}
        - {$ref: "#/components/parameters/mine"}
        - {$ref: "#/components/parameters/theirs"}
        - {$ref: "#/components/parameters/keep"}
      requestBody:
        required: true
        content:
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/tables/{table}:
    get:
      tags: [Drafts]
      operationId: getDraftTable
      summary: A table of the draft, with its version in ETag
      responses:
        "200":
          description: OK
          content:
            application/xml: {schema: {type: string, format: binary}}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
            application/json: {schema: {$ref: "#/components/schemas/Table"}}
    put:
      tags: [Drafts]
      operationId: putDraftTable
      summary: Saves a table from DMN, a workbook or typed rows
      parameters:
        - {$ref: "#/components/parameters/If-Match"}
        - {$ref: "#/components/parameters/startedFrom"}
        - {$ref: "#/components/parameters/mine"}
        - {$ref: "#/components/parameters/theirs"}
        - {$ref: "#/components/parameters/keep"}
      requestBody:
        required: true
        content:
          application/xml: {schema: {type: string, format: binary}}
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
          application/json: {schema: {$ref: "#/components/schemas/Table"}}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/tables/{table}/texts/{text}:
    post:
      tags: [Drafts]
      operationId: varyTableByText
      summary: Gives one text of the regulation rows of its own in a table
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/documents:
    get:
      tags: [Drafts]
      operationId: listDraftDocuments
      summary: The Word templates, and the placeholders of each kind
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [documents, placeholders]
                properties:
                  documents:
                    type: array
                    items:
                      type: object
                      required: [name, title, kind, recipients, standard]
                      properties: {name: {type: string}, title: {type: string}, kind: {type: string}, recipients: {type: string, enum: [everyone, awarded, not-awarded]}, standard: {type: boolean}}
                  placeholders:
                    type: object
                    additionalProperties:
                      type: array
                      items:
                        type: object
                        required: [name, others, personal]
                        properties: {name: {type: string}, others: {type: array, items: {type: string}}, personal: {type: boolean}}
  /api/v1/drafts/{id}/documents/{name}:
    get:
      tags: [Drafts]
      operationId: getDraftDocument
      summary: A Word template, unfilled
      parameters:
        - {name: before, in: query, description: "As it was before the draft", schema: {type: boolean}}
        - {name: language, in: query, description: "Instead of Accept-Language", schema: {type: string, enum: [en, pl]}}
      responses:
        "200":
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.wordprocessingml.document: {schema: {type: string, format: binary}}
    put:
      tags: [Drafts]
      operationId: putDraftDocument
      summary: Adds or replaces a Word template
      parameters:
        - {name: kind, in: query, description: "The kind that fills it; otherwise the one it had, or allocation", schema: {type: string}}
        - {name: title, in: query, description: "What the pages call it", schema: {type: string}}
        - {name: recipients, in: query, description: "Who gets it; otherwise those of the uploaded file that it replaces, or everyone", schema: {type: string, enum: [everyone, awarded, not-awarded]}}
      requestBody:
        required: true
        content:
          application/vnd.openxmlformats-officedocument.wordprocessingml.document: {schema: {type: string, format: binary}}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
    delete:
      tags: [Drafts]
      operationId: removeDraftDocument
      summary: Removes a Word template
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/documents/{name}/preview:
    get:
      tags: [Drafts]
      operationId: previewDraftDocument
      summary: A Word template, filled from an example
      parameters:
        - {name: example, in: query, description: "One of the kind's scenarios that give a result, from 0", schema: {type: integer}}
        - {name: language, in: query, description: "Instead of Accept-Language", schema: {type: string, enum: [en, pl]}}
      responses:
        "200":
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.wordprocessingml.document: {schema: {type: string, format: binary}}
  /api/v1/drafts/{id}/readings/{reading}:
    put:
      tags: [Drafts]
      operationId: putDraftReading
      summary: Reads an open point otherwise
      parameters:
        - {$ref: "#/components/parameters/mine"}
        - {$ref: "#/components/parameters/theirs"}
        - {$ref: "#/components/parameters/keep"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [reading], properties: {reading: {type: string}, was: {type: string}}}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/clauses/{clause}:
    get:
      tags: [Drafts]
      operationId: getDraftClause
      summary: A clause's summaries and official wording
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ClauseWords"}}}}
    put:
      tags: [Drafts]
      operationId: putDraftClause
      summary: Words a clause, or adds one
      parameters:
        - {$ref: "#/components/parameters/If-Match"}
        - {$ref: "#/components/parameters/If-None-Match"}
        - {$ref: "#/components/parameters/startedFrom"}
        - {$ref: "#/components/parameters/mine"}
        - {$ref: "#/components/parameters/theirs"}
        - {$ref: "#/components/parameters/keep"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ClauseWords"}}}}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/texts/{text}:
    get:
      tags: [Drafts]
      operationId: getDraftText
      summary: A text of the regulation, with its version in ETag
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/RegulationText"}}}}}
    put:
      tags: [Drafts]
      operationId: putDraftText
      summary: Adds a text of the regulation, or corrects one
      parameters:
        - {$ref: "#/components/parameters/If-Match"}
        - {$ref: "#/components/parameters/If-None-Match"}
        - {$ref: "#/components/parameters/startedFrom"}
        - {$ref: "#/components/parameters/mine"}
        - {$ref: "#/components/parameters/theirs"}
        - {$ref: "#/components/parameters/keep"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/RegulationText"}}}}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
    delete:
      tags: [Drafts]
      operationId: removeDraftText
      summary: Removes a text, and the rows that it has of its own
      parameters:
        - {$ref: "#/components/parameters/If-Match"}
        - {$ref: "#/components/parameters/startedFrom"}
        - {$ref: "#/components/parameters/mine"}
        - {$ref: "#/components/parameters/theirs"}
        - {$ref: "#/components/parameters/keep"}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/scenarios:
    get:
      tags: [Drafts]
      operationId: listDraftScenarios
      summary: The draft's scenarios, with their facts and expectations
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Object"}}}}
    post:
      tags: [Drafts]
      operationId: addDraftScenario
      summary: Adds facts of a kind, or a recorded decision, as a scenario that expects the draft's answer
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {$ref: "#/components/schemas/Text"}
                kind: {type: string}
                facts: {$ref: "#/components/schemas/Object"}
                decision: {type: string}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
  /api/v1/drafts/{id}/scenarios/{scenario}:
    delete:
      tags: [Drafts]
      operationId: removeDraftScenario
      summary: Removes a scenario
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/drafts/{id}/decisions/{kind}:
    post:
      tags: [Drafts]
      operationId: tryDraft
      summary: Decides facts by the draft, and records nothing
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Decision"}}}}
  /api/v1/drafts/{id}/review:
    get:
      tags: [Drafts]
      operationId: reviewDraft
      summary: What the draft changes, what is wrong with it, and whom it affects
      parameters:
        - {name: wait, in: query, description: "Seconds to wait for the impact", schema: {type: integer, minimum: 0, maximum: 300}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Review"}}}}
  /api/v1/drafts/{id}/approval:
    post:
      tags: [Drafts]
      operationId: approveDraft
      summary: Publishes exactly the revision that the review names
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [revision]
              properties: {revision: {type: string}, acceptScenarioChanges: {type: boolean}}
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}}
  /api/v1/plans/{plan}/register:
    get:
      tags: [Register]
      operationId: getRegister
      summary: Who holds what at the end of a day
      parameters:
        - {$ref: "#/components/parameters/onDay"}
        - {$ref: "#/components/parameters/participant"}
        - {$ref: "#/components/parameters/entry"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Register"}}}
  /api/v1/plans/{plan}/register/movements:
    get:
      tags: [Register]
      operationId: getMovements
      summary: What moved between two days, from the beginning to today unless they are given
      parameters:
        - {$ref: "#/components/parameters/fromDay"}
        - {$ref: "#/components/parameters/toDay"}
        - {$ref: "#/components/parameters/participant"}
        - {$ref: "#/components/parameters/entry"}
        - {name: lines, in: query, description: "false leaves the lines out", schema: {type: boolean}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/MovementTable"}}}
  /api/v1/plans/{plan}/register/due:
    get:
      tags: [Register]
      operationId: getDue
      summary: What vests, expires or lapses, from today on unless days are given
      parameters:
        - {$ref: "#/components/parameters/fromDay"}
        - {$ref: "#/components/parameters/toDay"}
        - {$ref: "#/components/parameters/participant"}
        - {$ref: "#/components/parameters/entry"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Due"}}}
  /api/v1/plans/{plan}/register.xlsx:
    get:
      tags: [Register]
      operationId: getRegisterWorkbook
      summary: The register as a workbook
      parameters:
        - {$ref: "#/components/parameters/onDay"}
        - {$ref: "#/components/parameters/participant"}
        - {$ref: "#/components/parameters/entry"}
      responses:
        "200":
          description: OK
          content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}}
  /api/v1/plans/{plan}/register/movements.xlsx:
    get:
      tags: [Register]
      operationId: getMovementsWorkbook
      summary: The movements as a workbook, also by person
      parameters:
        - {name: by, in: query, description: "The participants' fact to group by, or none. Their role unless given", schema: {type: string}}
        - {$ref: "#/components/parameters/fromDay"}
        - {$ref: "#/components/parameters/toDay"}
        - {$ref: "#/components/parameters/participant"}
        - {$ref: "#/components/parameters/entry"}
      responses:
        "200":
          description: OK
          content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}}
  /api/v1/plans/{plan}/register/due.xlsx:
    get:
      tags: [Register]
      operationId: getDueWorkbook
      summary: What falls due, as a workbook
      parameters:
        - {$ref: "#/components/parameters/fromDay"}
        - {$ref: "#/components/parameters/toDay"}
        - {$ref: "#/components/parameters/participant"}
        - {$ref: "#/components/parameters/entry"}
      responses:
        "200":
          description: OK
          content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}}
  /api/v1/plans/{plan}/register/due.ics:
    get:
      tags: [Register]
      operationId: getDueCalendar
      summary: What falls due, in iCalendar
      parameters:
        - {$ref: "#/components/parameters/fromDay"}
        - {$ref: "#/components/parameters/toDay"}
        - {$ref: "#/components/parameters/participant"}
        - {$ref: "#/components/parameters/entry"}
      responses:
        "200":
          description: OK
          content: {text/calendar: {schema: {type: string, format: binary}}}
  /api/v1/plans/{plan}/register/statement.pdf:
    get:
      tags: [Register]
      operationId: getStatement
      summary: One participant's statement
      parameters:
        - {$ref: "#/components/parameters/onDay"}
        - {$ref: "#/components/parameters/participant"}
        - {$ref: "#/components/parameters/entry"}
      responses:
        "200":
          description: OK
          content: {application/pdf: {schema: {type: string, format: binary}}}
  /api/v1/changes:
    get:
      tags: [Register]
      operationId: listChanges
      summary: Decisions recorded, superseded and withdrawn, oldest first
      parameters:
        - {name: after, in: query, description: "The last of the page before", schema: {type: integer, format: int64}}
        - {name: plan, in: query, schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Changes"}}}
  /api/v1/decisions/{id}/withdrawal:
    post:
      tags: [Register]
      operationId: withdrawDecision
      summary: Withdraws a decision, which then no longer stands
      parameters:
        - {$ref: "#/components/parameters/record"}
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [reason], properties: {reason: {type: string}}}}}
      responses:
        "201": {description: Withdrawn, content: {application/json: {schema: {$ref: "#/components/schemas/Summary"}}}}
        "200":
          description: Not withdrawn, as record=false asks
          content:
            application/json:
              schema:
                type: object
                required: [holdings]
                properties: {holdings: {type: array, items: {$ref: "#/components/schemas/HoldingChange"}}}
  /api/v1/tokens:
    post:
      tags: [Access]
      operationId: issueToken
      summary: Issues a token, and shows it this once
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, role]
              properties:
                name: {type: string}
                role: {type: string, enum: [system, operator, compliance, legal, admin]}
                reads: {type: string, description: "For a system, the plan whose decisions and register it may read"}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Token"}}}}
    get:
      tags: [Access]
      operationId: listTokens
      summary: Every token ever issued, newest first, without its secret
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Token"}}}}
  /api/v1/tokens/{id}:
    get:
      tags: [Access]
      operationId: getToken
      summary: Whose a token is, and who issued or revoked it
      responses: {"200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Token"}}}}}
    delete:
      tags: [Access]
      operationId: revokeToken
      summary: Revokes a token and ends its sessions
      responses: {"204": {description: Done}}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "An admin issues one with issueToken. A program takes the role system"}

  parameters:
    record: {name: record, in: query, description: "false decides without recording", schema: {type: boolean}}
    revision: {name: revision, in: query, description: "Refuse unless this revision is current", schema: {type: string}}
    alternatives:
      name: alternatives
      in: query
      description: "Add what each other reading would change"
      schema: {type: boolean}
    reference: {name: reference, in: query, description: "The caller's own reference", schema: {type: string}}
    supersedes:
      name: supersedes
      in: query
      description: "The decision that this one corrects, by the current rules. Send its revision too, to be refused if they are others."
      schema: {type: string}
    register: {name: register, in: query, description: "true enters the decision in the register", schema: {type: boolean}}
    restated: {name: restated, in: query, description: "Why earlier years' results differ from those entered", schema: {type: string}}
    participant: {name: participant, in: query, description: "Only this person", schema: {type: string}}
    entry: {name: entry, in: query, description: "As it was known at this entry of the log", schema: {type: integer, format: int64}}
    onDay: {name: "on", in: query, description: "Today unless given", schema: {type: string, format: date}}
    fromDay: {name: from, in: query, description: "The first day", schema: {type: string, format: date}}
    toDay: {name: to, in: query, description: "The last day", schema: {type: string, format: date}}
    Idempotency-Key:
      name: Idempotency-Key
      in: header
      description: "A retry with the same key gets the first decision. With other facts it is refused"
      schema: {type: string}
    If-Match:
      name: If-Match
      in: header
      description: "Refuse unless this ETag is of the present version"
      schema: {type: string}
    If-None-Match: {name: If-None-Match, in: header, description: "With *, refuse if it exists", schema: {type: string}}
    startedFrom:
      name: startedFrom
      in: query
      description: "The ETag of the version that was edited. The edit is merged with what has been saved since"
      schema: {type: string}
    mine: {name: mine, in: query, description: "Ids of conflicts in which the caller's side stands, with commas", schema: {type: string}}
    theirs: {name: theirs, in: query, description: "Ids of conflicts in which the other side stands", schema: {type: string}}
    keep: {name: keep, in: query, description: "The side that stands in every other conflict", schema: {type: string, enum: [mine, theirs]}}

  responses:
    Problem:
      description: A refusal or an error. Only a 5xx is worth sending again unchanged
      headers: {Retry-After: {description: "With a 503, the seconds to wait", schema: {type: integer}}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}

  schemas:
    Object: {type: object, additionalProperties: true}
    Text: {type: object, required: [en, pl], properties: {en: {type: string}, pl: {type: string}}}
    Problem:
      type: object
      required: [status, code, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: "Stable, and so the member to act on"}
        detail: {type: string}
        clause: {type: string, description: The clause of the regulation that the facts break}
        decisions: {type: array, items: {type: string}, description: The decisions of the register that say otherwise}
        errors:
          description: Every fault, each with a JSON pointer into the request or a cell of the file
          type: array
          items:
            type: object
            required: [pointer, message]
            properties: {pointer: {type: string}, message: {type: string}}
        conflicts:
          type: array
          items:
            oneOf:
              - description: What an entry or a withdrawal would break in the register
                type: object
                required: [what, participants, decisions]
                properties:
                  what: {type: string, enum: [balance, pool, limit, split, decision]}
                  participants: {type: array, items: {type: string}}
                  decisions: {type: array, items: {type: string}}
              - description: What two people changed in a draft in different ways. A side that removed the thing is null
                type: object
                required: [id, section, place, settled]
                properties:
                  id: {type: string}
                  section: {type: string}
                  place: {type: string}
                  was: {type: [string, "null"]}
                  mine: {type: [string, "null"]}
                  theirs: {type: [string, "null"]}
                  settled: {type: boolean}
    Plan:
      type: object
      required: [id, revision]
      properties:
        id: {type: string}
        title: {type: string}
        company: {type: string}
        revision: {type: string}
        retired: {type: boolean, description: "Whether it records no new decisions"}
        texts:
          type: array
          items:
            type: object
            properties:
              id: {type: string}
              from: {type: string, format: date}
              clause: {type: string}
              periods: {type: array, items: {type: string}}
        kinds: {type: array, items: {type: string}}
        readings: {type: array, items: {$ref: "#/components/schemas/Object"}}
        schemas: {$ref: "#/components/schemas/Object"}
        examples: {$ref: "#/components/schemas/Object"}
    Clause:
      type: object
      required: [id, summary, rules, scenarios]
      properties:
        id: {type: string}
        summary: {type: string}
        kinds: {type: array, items: {type: string}}
        rules: {type: array, items: {type: string}}
        scenarios: {type: integer, format: int64}
        note: {type: string}
        wording: {type: string}
    Decision:
      type: object
      required: [plan, kind, text, revision, result, warnings, trace]
      properties:
        id: {type: string, description: Only a recorded decision has one}
        recordedAt: {type: string, format: date-time}
        caller: {type: string}
        engine: {type: string}
        reference: {type: string}
        supersedes: {type: string}
        supersededBy: {type: string}
        withdrawal: {$ref: "#/components/schemas/Withdrawal"}
        entered: {type: boolean}
        restated: {type: string}
        entry: {$ref: "#/components/schemas/Entry"}
        movements: {type: array, items: {$ref: "#/components/schemas/Movement"}}
        splits: {type: array, items: {$ref: "#/components/schemas/Split"}}
        poolLimits: {type: array, items: {$ref: "#/components/schemas/PoolLimit"}}
        recalled: {type: array, items: {$ref: "#/components/schemas/RecalledFact"}}
        holdings: {type: array, items: {$ref: "#/components/schemas/HoldingChange"}}
        rulesChanged: {$ref: "#/components/schemas/RulesChange"}
        draft: {type: string}
        plan: {type: string}
        kind: {type: string}
        period: {type: string}
        asOf: {type: string, format: date}
        text: {type: string}
        revision: {type: string}
        result: {$ref: "#/components/schemas/Object"}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        readings: {type: array, items: {$ref: "#/components/schemas/Reading"}}
        alternatives: {type: array, items: {$ref: "#/components/schemas/Alternative"}}
        trace: {type: array, items: {$ref: "#/components/schemas/Step"}}
        facts: {$ref: "#/components/schemas/Object"}
    Entry:
      type: object
      required: [seq, hash]
      properties: {seq: {type: integer, format: int64}, hash: {type: string}}
    Warning:
      type: object
      required: [code, message]
      properties:
        code: {type: string}
        clause: {type: string}
        step: {type: integer}
        participant: {type: string}
        source: {type: string, description: "The import that raised it, or supersedes. Such a warning has no clause and no step."}
        message: {type: string}
    ImportWarnings:
      description: An import's warnings. Sent among the facts, they are repeated in the decision's warnings.
      type: array
      items:
        type: object
        required: [code, source, en, pl]
        properties: {code: {type: string}, source: {type: string}, en: {type: string}, pl: {type: string}}
    Reading:
      type: object
      required: [id, reading]
      properties:
        id: {type: string}
        point: {type: integer}
        clause: {type: string}
        reading: {type: string}
        step: {type: integer}
    Alternative:
      type: object
      required: [id, reading, otherReading, differs]
      properties:
        id: {type: string}
        point: {type: integer}
        clause: {type: string}
        reading: {type: string}
        otherReading: {type: string}
        differs: {type: boolean}
        awards: {type: array, items: {$ref: "#/components/schemas/AwardChange"}}
        values: {type: array, items: {$ref: "#/components/schemas/ValueChange"}}
        refused: {$ref: "#/components/schemas/Object"}
    Step:
      type: object
      required: [rule, source, clause, inputs, outputs, message]
      properties:
        rule: {type: string}
        source: {type: string, enum: [dmn, drl, step], description: "A table's row, a DRL rule, or a step of an own plan"}
        clause: {type: string}
        subject: {type: [string, "null"]}
        participant: {type: string}
        pool: {type: string}
        via: {type: string, description: The DRL rule that consulted the table}
        sentence: {type: string, description: "The id of its sentence, where that is not its rule's"}
        rows: {type: array, items: {type: string}, description: "The rows that applied, where one step stands for several"}
        clauses: {type: array, items: {type: string}, description: The clauses of those rows}
        inputs: {$ref: "#/components/schemas/Object"}
        outputs: {$ref: "#/components/schemas/Object"}
        message: {type: string}
    Difference:
      type: object
      required: [differs]
      properties:
        differs: {type: boolean}
        awards: {type: array, items: {$ref: "#/components/schemas/AwardChange"}}
        values: {type: array, items: {$ref: "#/components/schemas/ValueChange"}}
        refused: {$ref: "#/components/schemas/Object"}
    RulesChange:
      description: Only on a correction under other rules than the corrected decision's. It is not stored.
      type: object
      required: [earlierRevision, onOldFacts, onNewFacts]
      properties:
        earlierRevision: {type: string}
        onOldFacts: {$ref: "#/components/schemas/Difference"}
        onNewFacts: {$ref: "#/components/schemas/Difference"}
    AwardChange:
      type: object
      properties:
        participant: {type: string}
        pool: {type: string}
        units: {type: integer, format: int64}
        otherUnits: {type: integer, format: int64}
        difference: {type: integer, format: int64}
        outcome: {type: string}
        otherOutcome: {type: string}
        values: {type: array, items: {$ref: "#/components/schemas/ValueChange"}}
    ValueChange:
      type: object
      required: [name]
      properties:
        name: {type: string}
        pool: {type: string, description: The pool whose member it is}
        value: {}
        otherValue: {}
    Summary:
      type: object
      required: [id, plan, kind]
      properties:
        id: {type: string}
        plan: {type: string}
        kind: {type: string}
        period: {type: string}
        asOf: {type: string, format: date}
        revision: {type: string}
        recordedAt: {type: string, format: date-time}
        caller: {type: string}
        engine: {type: string}
        reference: {type: string}
        supersedes: {type: string}
        supersededBy: {type: string}
        withdrawal: {$ref: "#/components/schemas/Withdrawal"}
        entered: {type: boolean}
        restated: {type: string}
        entry: {$ref: "#/components/schemas/Entry"}
        participant: {type: string}
        participants: {type: integer, format: int64}
        headline: {$ref: "#/components/schemas/Object"}
    Head:
      type: object
      required: [seq, hash, signature]
      properties:
        seq: {type: integer, format: int64}
        hash: {type: string}
        publicKey: {type: string}
        fingerprint: {type: string}
        signature: {type: string}
    Table:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        columns:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              label: {type: string}
              condition: {type: boolean}
              choices: {type: array, items: {type: string}}
        rows:
          type: array
          items:
            type: object
            required: [cells]
            properties:
              id: {type: string}
              cells: {type: array, items: {type: string}}
              clause: {type: string}
              sentence: {$ref: "#/components/schemas/Text"}
    RegulationText:
      type: object
      required: [from, clause, periods]
      properties:
        from: {type: string, format: date}
        clause: {type: string}
        periods: {type: array, items: {type: string}}
    ClauseWords:
      type: object
      required: [summary]
      properties: {summary: {$ref: "#/components/schemas/Text"}, wording: {type: [string, "null"]}}
    Draft:
      type: object
      required: [id, plan, status]
      properties:
        id: {type: string}
        plan: {type: string}
        reason: {type: string}
        origin: {type: string, enum: [edit, rollback, deployment, upload]}
        status: {type: string, enum: [open, published, discarded]}
        base: {type: [string, "null"]}
        author: {type: string}
        editors: {type: array, items: {type: string}}
        warnings: {type: array, description: "After an upload, where the file had something that was hidden or not read", items: {$ref: "#/components/schemas/Warning"}}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        closedBy: {type: [string, "null"]}
        outOfDate: {type: boolean}
        mayApprove: {type: boolean}
        revision: {type: string}
    Review:
      type: object
      required: [revision, publishable, findings, scenarios, impact]
      properties:
        revision: {type: string}
        publishable: {type: boolean}
        publishableIfAccepted: {type: boolean}
        outOfDate: {type: boolean}
        changes:
          type: array
          items:
            type: object
            properties:
              section: {type: string}
              place: {type: string}
              type: {type: string}
              before: {type: [string, "null"]}
              after: {type: [string, "null"]}
        findings:
          type: array
          items:
            type: object
            properties: {code: {type: string}, where: {type: string}, message: {type: string}, blocks: {type: boolean}}
        scenariosRun: {type: integer, format: int64}
        scenarios:
          type: array
          items:
            type: object
            properties:
              path: {type: string}
              index: {type: integer}
              name: {type: string}
              acceptable: {type: boolean}
              differences: {type: array, items: {type: string}}
        impact:
          type: object
          properties:
            complete: {type: boolean}
            total: {type: integer, format: int64}
            replayed: {type: integer, format: int64}
            changed: {type: integer, format: int64}
            refused: {type: integer, format: int64}
            alreadyDifferent: {type: integer, format: int64}
            unitsGained: {type: integer, format: int64}
            unitsLost: {type: integer, format: int64}
            holdingsChanged: {type: integer, format: int64}
            holdings: {type: array, items: {$ref: "#/components/schemas/HoldingChange"}}
            decisions: {type: array, items: {$ref: "#/components/schemas/Object"}}
    Balances:
      type: object
      required: [awarded, suspended, held, exercised, forfeited, expired]
      properties:
        awarded: {type: integer, format: int64}
        suspended: {type: integer, format: int64}
        held: {type: integer, format: int64}
        exercised: {type: integer, format: int64}
        forfeited: {type: integer, format: int64}
        expired: {type: integer, format: int64}
    LotBalances:
      type: object
      required: [period, pool, awarded, suspended, held, exercised, forfeited, expired]
      properties:
        period: {type: string}
        pool: {type: string}
        awarded: {type: integer, format: int64}
        suspended: {type: integer, format: int64}
        held: {type: integer, format: int64}
        exercised: {type: integer, format: int64}
        forfeited: {type: integer, format: int64}
        expired: {type: integer, format: int64}
    Holder:
      type: object
      required: [participant, awarded, suspended, held, exercised, forfeited, expired]
      properties:
        participant: {type: string}
        awarded: {type: integer, format: int64}
        suspended: {type: integer, format: int64}
        held: {type: integer, format: int64}
        exercised: {type: integer, format: int64}
        forfeited: {type: integer, format: int64}
        expired: {type: integer, format: int64}
        lots: {type: array, items: {$ref: "#/components/schemas/LotBalances"}}
    Register:
      type: object
      required: ["on", limit, used, totals, holders]
      properties:
        "on": {type: string, format: date}
        limit: {type: [integer, "null"], format: int64}
        used: {type: integer, format: int64}
        totals: {$ref: "#/components/schemas/Balances"}
        holders: {type: array, items: {$ref: "#/components/schemas/Holder"}}
    Movement:
      type: object
      required: [participant, period, pool, units, from, to, "on", clause]
      properties:
        participant: {type: string}
        period: {type: string}
        pool: {type: string}
        units: {type: [integer, "null"], format: int64, description: "Null for one of the rest"}
        rest: {type: boolean}
        from: {type: string, enum: [pool, awarded, suspended, held, exercised, forfeited, expired]}
        to: {type: string, enum: [awarded, suspended, held, exercised, forfeited, expired]}
        "on": {type: string, format: date}
        clause: {type: string}
        price: {type: string, format: decimal}
        countedOn: {type: string, format: date}
    Split:
      type: object
      required: ["on", sharesBefore, sharesAfter, keepsPrices, clause]
      properties:
        "on": {type: string, format: date}
        sharesBefore: {type: integer, format: int64}
        sharesAfter: {type: integer, format: int64}
        keepsPrices: {type: boolean}
        clause: {type: string}
    PoolLimit:
      type: object
      required: [pool, units, countedOn]
      properties:
        pool: {type: string}
        units: {type: integer, format: int64}
        countedOn: {type: string, format: date}
    RecalledFact:
      type: object
      required: [pointer, added, reliedOn]
      properties:
        pointer: {type: string}
        decision: {type: string}
        added: {type: boolean}
        reliedOn: {type: boolean}
    HoldingChange:
      type: object
      required: [participant, period, pool, from, "on", gain, before, after]
      properties:
        "on": {type: string, format: date}
        participant: {type: string}
        period: {type: string}
        pool: {type: string}
        from: {type: string, format: date}
        gain: {type: integer, format: int64}
        before: {$ref: "#/components/schemas/Balances"}
        after: {$ref: "#/components/schemas/Balances"}
    Line:
      type: object
      required: ["on", participant, period, pool, units, from, to, decision, clause]
      properties:
        "on": {type: string, format: date}
        participant: {type: string}
        period: {type: string}
        pool: {type: string}
        units: {type: integer, format: int64}
        from: {type: string, enum: [pool, awarded, suspended, held, exercised, forfeited, expired, split]}
        to: {type: string, enum: [awarded, suspended, held, exercised, forfeited, expired]}
        price: {type: string, format: decimal}
        decision: {type: string}
        clause: {type: string}
        what: {type: string, enum: [vests, expires, lapses, is-suspended, is-released]}
    MovementTable:
      type: object
      required: [to, opening, granted, split, forfeited, exercised, expired, closing, exercisable, prices, lines]
      properties:
        from: {type: [string, "null"], format: date}
        to: {type: string, format: date}
        opening: {type: integer, format: int64}
        granted: {type: integer, format: int64}
        split: {type: integer, format: int64}
        forfeited: {type: integer, format: int64}
        exercised: {type: integer, format: int64}
        expired: {type: integer, format: int64}
        closing: {type: integer, format: int64}
        exercisable: {type: integer, format: int64}
        prices: {type: object, additionalProperties: {type: [string, "null"], format: decimal}}
        lines: {type: array, items: {$ref: "#/components/schemas/Line"}}
    Due:
      type: object
      required: [from, items]
      properties:
        from: {type: string, format: date}
        to: {type: [string, "null"], format: date}
        items: {type: array, items: {$ref: "#/components/schemas/Line"}}
    Change:
      type: object
      required: [seq, at, type, decision, plan, kind, entered]
      properties:
        seq: {type: integer, format: int64}
        at: {type: string, format: date-time}
        type: {type: string, enum: [recorded, superseded, withdrawn]}
        decision: {type: string}
        plan: {type: string}
        kind: {type: string}
        period: {type: string}
        participant: {type: string}
        reference: {type: string}
        supersedes: {type: string}
        supersededBy: {type: string}
        reason: {type: string}
        entered: {type: boolean}
    Changes:
      type: object
      required: [items, last, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Change"}}
        last: {type: integer, format: int64}
        next: {type: [string, "null"]}
    Withdrawal:
      type: object
      required: [seq, at, by, reason]
      properties:
        seq: {type: integer, format: int64}
        at: {type: string, format: date-time}
        by: {type: string}
        reason: {type: string}
    Token:
      type: object
      required: [id, name, role]
      properties:
        id: {type: string}
        name: {type: string}
        role: {type: string}
        issuedAt: {type: string, format: date-time}
        issuedBy: {type: string}
        revokedAt: {type: string, format: date-time}
        revokedBy: {type: string}
        reads: {type: string}
        token: {type: string}
