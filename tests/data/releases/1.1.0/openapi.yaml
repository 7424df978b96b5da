openapi: 3.0.3
info:
  title: plancatalog
  version: 1.1.0
  description: Approved sampling plans for the lot that remains after destructive
    testing.
paths:
  /api/v1/audit/:
    get:
      operationId: list_entries
      description: Oldest first. The catalogue's log, and for inspectors and auditors
        the authority's. Any signed-in user.
      summary: List audit entries
      parameters:
      - in: query
        name: action
        schema:
          type: string
          minLength: 1
          maxLength: 50
        description: Such as lot.planned.
      - in: query
        name: actor
        schema:
          type: string
          minLength: 1
          maxLength: 150
        description: A username, present or past.
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        description: Follow `next` rather than setting this.
      - in: query
        name: log
        schema:
          enum:
          - authority
          - catalog
          type: string
          minLength: 1
        description: |-
          * `authority` - authority
          * `catalog` - catalog
      - in: query
        name: lot
        schema:
          type: string
          format: uuid
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 10000
          minimum: 1
          default: 100
      - in: query
        name: since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Made at or after this date or time.
      - in: query
        name: table
        schema:
          type: string
          format: uuid
      - in: query
        name: time_zone
        schema:
          type: string
          minLength: 1
          maxLength: 60
        description: For dates and times without an offset, such as Europe/Berlin.
          The default is the service's zone, which `me/` states.
      - in: query
        name: until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Made up to this time, or to the end of this date.
      tags:
      - audit
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/audit/checkpoint/:
    get:
      operationId: get_checkpoint
      description: 'Keep it elsewhere: it shows if the log is later cut off or rewritten.
        Any signed-in user.'
      summary: Get a signed checkpoint
      parameters:
      - in: query
        name: log
        schema:
          enum:
          - authority
          - catalog
          type: string
          minLength: 1
        description: |-
          * `authority` - authority
          * `catalog` - catalog
      tags:
      - audit
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Checkpoint'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/audit/export/:
    get:
      operationId: export_entries
      description: 'Unfiltered: one whole log, by default the authority''s. Filtered:
        what the list shows. Any signed-in user.'
      summary: Export audit entries
      parameters:
      - in: query
        name: action
        schema:
          type: string
          minLength: 1
          maxLength: 50
        description: Such as lot.planned.
      - in: query
        name: actor
        schema:
          type: string
          minLength: 1
          maxLength: 150
        description: A username, present or past.
      - in: query
        name: format
        schema:
          enum:
          - jsonl
          - csv
          - xlsx
          type: string
          default: jsonl
          minLength: 1
        description: |-
          * `jsonl` - jsonl
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: log
        schema:
          enum:
          - authority
          - catalog
          type: string
          minLength: 1
        description: |-
          * `authority` - authority
          * `catalog` - catalog
      - in: query
        name: lot
        schema:
          type: string
          format: uuid
      - in: query
        name: since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Made at or after this date or time.
      - in: query
        name: table
        schema:
          type: string
          format: uuid
      - in: query
        name: time_zone
        schema:
          type: string
          minLength: 1
          maxLength: 60
        description: For dates and times without an offset, such as Europe/Berlin.
          The default is the service's zone, which `me/` states.
      - in: query
        name: until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Made up to this time, or to the end of this date.
      tags:
      - audit
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/jsonl:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/audit/keys/:
    get:
      operationId: list_keys
      description: Every key ever used. The last one signs now. Any signed-in user.
      summary: List the public signing keys
      tags:
      - audit
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/assess/:
    post:
      operationId: calculate_assess
      description: Any signed-in user.
      summary: Both risks of a given plan, and its loss
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssessQuestionRequest'
            examples:
              Example:
                value:
                  lq_percent: '8'
                  plan: (50, 1/4) (100, 4/5)
                  lot_size: 3200
                  quality_percent: '1'
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Design'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/check/:
    post:
      operationId: calculate_check
      description: Any signed-in user.
      summary: Check anyone's table
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckQuestionRequest'
            examples:
              Example:
                value:
                  lq_percent: '2'
                  rows:
                  - first: 51
                    last: 90
                    plan: (50, 0)
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalculatedCheck'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/curve/:
    post:
      operationId: calculate_curve
      description: The operating characteristic, by the true quality of the whole
        lot. Any signed-in user.
      summary: The probability of acceptance
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CurveQuestionRequest'
            examples:
              Example:
                value:
                  lot_size: 1000
                  sample_size: 67
                  acceptance_number: 6
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Curve'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/design/:
    post:
      operationId: calculate_design
      description: |-
        With `quality_percent`, the plan must also accept a lot of that quality often enough
                (by default in 95 % of cases). With `max_stages`, `test_cost` or `whole_lot_risk_percent`
                as well, it is the plan within both limits that loses the fewest items.
                 Any signed-in user.
      summary: The least plan for one lot
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignQuestionRequest'
            examples:
              Example:
                value:
                  lq_percent: '8'
                  lot_size: 5000
                  quality_percent: '2'
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Design'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/lq/:
    post:
      operationId: calculate_lq
      description: So that 95 % conform until the extension ends, after Klauenberg
        and Elster (2018). Any signed-in user.
      summary: The limiting quality for an extension
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LqQuestionRequest'
            examples:
              Example:
                value:
                  initial_years: 6
                  extension_years: 2
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalculatedLq'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/prior/:
    post:
      operationId: calculate_prior
      description: Meters age, so an old sample flatters the lot of today. Any signed-in
        user.
      summary: A prior from an earlier sample
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PriorQuestionRequest'
            examples:
              Example:
                value:
                  tested: 30
                  nonconforming: 1
                  weight: '0.6'
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalculatedPrior'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/risk/:
    post:
      operationId: calculate_risk
      description: Any signed-in user.
      summary: The risk after a test
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RiskQuestionRequest'
            examples:
              Example:
                value:
                  lq_percent: '2'
                  lot_size: 90
                  sample_size: 50
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Risk'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/sensitivity/:
    post:
      operationId: calculate_sensitivity
      description: The least lot size for `[remaining_size, Ac]`; or how far a and
        b may move for `rows`. Any signed-in user.
      summary: Sensitivity to the prior
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SensitivityQuestionRequest'
            examples:
              Example:
                value:
                  lq_percent: '2'
                  prior_a: '1.1'
                  remaining_size: 51
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sensitivity'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/calculator/table/:
    post:
      operationId: calculate_table
      description: With `quality_percent`, plans and ranges are chosen for the least
        expected loss. Any signed-in user.
      summary: A concise table
      tags:
      - calculator
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TableQuestionRequest'
            examples:
              Example:
                value:
                  lq_percent: '2'
                  first: 50
                  last: 1200
                  max_rows: 7
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalculatedTable'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/campaigns/:
    get:
      operationId: list_campaigns
      description: 'Role: inspector or auditor.'
      summary: List campaigns
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        description: Follow `next` rather than setting this.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 10000
          minimum: 1
          default: 100
      tags:
      - campaigns
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignSummaryPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
    post:
      operationId: start_campaign
      description: 'Its lots come from a file, from existing lots, or from the lots
        that expire in a year. Role: inspector.'
      summary: Start a campaign
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: query
        name: column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Show the outcome; store nothing.
      - in: query
        name: encoding
        schema:
          type: string
          minLength: 1
          maxLength: 50
        description: If it is in doubt, such as windows-1250.
      - in: query
        name: hidden_rows
        schema:
          enum:
          - read
          - skip
          type: string
          minLength: 1
        description: |-
          For rows that are hidden or filtered out.

          * `read` - read
          * `skip` - skip
      - in: query
        name: lot_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1.
      - in: query
        name: manufacturer_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, its position from 1, or "none".
      - in: query
        name: model_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, its position from 1, or "none".
      - in: query
        name: odd_rows
        schema:
          enum:
          - read
          - skip
          type: string
          minLength: 1
        description: |-
          For identifiers that are unlike the others.

          * `read` - read
          * `skip` - skip
      - in: query
        name: owner_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, its position from 1, or "none".
      - in: query
        name: sheet
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: If a workbook has several.
      - in: query
        name: year_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, its position from 1, or "none".
      tags:
      - campaigns
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCampaignRequest'
            examples:
              Example:
                value:
                  name: Water 2031
                  scheme: water-cold
                  expiring_in: 2031
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewCampaignFileRequest'
        required: true
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignIntake'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignIntake'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/campaigns/{id}/:
    get:
      operationId: get_campaign
      description: 'Ask until `working` is false. A lot whose step was refused has
        `errors`. Role: inspector or auditor.'
      summary: Show a campaign
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - campaigns
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Campaign'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/campaigns/{id}/documents/:
    get:
      operationId: get_campaign_documents
      description: 'Role: inspector or auditor.'
      summary: Download all reports and dossiers
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - zip
          type: string
          default: zip
          minLength: 1
        description: '* `zip` - zip'
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - campaigns
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/campaigns/{id}/draw/:
    post:
      operationId: draw_campaign
      description: 'First stages and later ones alike. Role: inspector.'
      summary: Draw all lots that are due
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - campaigns
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DrawInputRequest'
            examples:
              Example:
                value:
                  witness_seed: 4 1 6 6 2 3 5 1
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignOrder'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/campaigns/{id}/lots/:
    post:
      operationId: add_campaign_lots
      description: 'A mended export brings in the lots that were refused, and leaves
        the others alone. Role: inspector.'
      summary: Add lots to a campaign
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: query
        name: column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Show the outcome; store nothing.
      - in: query
        name: encoding
        schema:
          type: string
          minLength: 1
          maxLength: 50
        description: If it is in doubt, such as windows-1250.
      - in: query
        name: hidden_rows
        schema:
          enum:
          - read
          - skip
          type: string
          minLength: 1
        description: |-
          For rows that are hidden or filtered out.

          * `read` - read
          * `skip` - skip
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: lot_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1.
      - in: query
        name: manufacturer_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, its position from 1, or "none".
      - in: query
        name: model_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, its position from 1, or "none".
      - in: query
        name: odd_rows
        schema:
          enum:
          - read
          - skip
          type: string
          minLength: 1
        description: |-
          For identifiers that are unlike the others.

          * `read` - read
          * `skip` - skip
      - in: query
        name: owner_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, its position from 1, or "none".
      - in: query
        name: sheet
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: If a workbook has several.
      - in: query
        name: year_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, its position from 1, or "none".
      tags:
      - campaigns
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CampaignLotsRequest'
            examples:
              Example:
                value:
                  expiring_in: 2031
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CampaignExportRequest'
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignIntake'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignIntake'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/campaigns/{id}/pick-list/:
    get:
      operationId: get_campaign_pick_list
      description: 'Of the lots that wait for results. Filled in, it can be sent back
        as the results. Role: inspector or auditor.'
      summary: Download one pick list for all lots
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - campaigns
      security:
      - bearer: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/campaigns/{id}/plan/:
    post:
      operationId: plan_campaign
      description: 'Applies the scheme to each lot that has no plan yet. Role: inspector.'
      summary: Plan all lots
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - campaigns
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignOrder'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/campaigns/{id}/results/:
    post:
      operationId: record_campaign_results
      description: 'A meter that two lots drew needs a lot column. One lot''s problem
        stops no other. Role: inspector.'
      summary: Record results for any of the lots
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: query
        name: column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1.
      - in: query
        name: conforming_value
        schema:
          type: string
          minLength: 1
          maxLength: 100
        description: If the file has 0 and 1, which one conforms.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Show the outcome; store nothing.
      - in: query
        name: encoding
        schema:
          type: string
          minLength: 1
          maxLength: 50
        description: If it is in doubt, such as windows-1250.
      - in: query
        name: error_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Their positions from 1, as in 2,4,6, in the order of the scheme's
          test points.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: lot_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1.
      - in: query
        name: result_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1. With 2,3,4, a meter must
          pass in each.
      - in: query
        name: sheet
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: If a workbook has several.
      - in: query
        name: tested_on
        schema:
          type: string
          format: date
        description: Today by default, until the year of a lot's draw ends.
      - in: query
        name: values
        schema:
          enum:
          - error
          - registration
          type: string
          minLength: 1
        description: |-
          Whether the values are errors, such as −0.3, or registration, such as 99.7.

          * `error` - error
          * `registration` - registration
      tags:
      - campaigns
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CampaignResultsRequest'
        required: true
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignReadResults'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CampaignReadResults'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/:
    get:
      operationId: list_lots
      description: 'Role: inspector or auditor.'
      summary: List lots
      parameters:
      - in: query
        name: campaign
        schema:
          type: string
          format: uuid
        description: Lots of the campaign with this id.
      - in: query
        name: closed_since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Decided, closed or cancelled at or after this date or time.
      - in: query
        name: closed_until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Decided, closed or cancelled up to this time, or to the end of
          this date.
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        description: Follow `next` rather than setting this.
      - in: query
        name: decided
        schema:
          type: boolean
        description: Accepted or rejected.
      - in: query
        name: expires_before
        schema:
          type: string
          format: date
        description: Validity ends before this.
      - in: query
        name: identifier
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Lots that list this meter.
      - in: query
        name: instrument
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: manufacturer
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: official_number
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: ordering
        schema:
          enum:
          - registered_at
          - -registered_at
          - reference
          - -reference
          - state
          - -state
          - owner
          - -owner
          - instrument
          - -instrument
          - manufacturer
          - -manufacturer
          - model
          - -model
          - lot_size
          - -lot_size
          - valid_until
          - -valid_until
          type: string
          minLength: 1
        description: |-
          With a minus, downwards. By default in the order of registration.

          * `registered_at` - registered_at
          * `-registered_at` - -registered_at
          * `reference` - reference
          * `-reference` - -reference
          * `state` - state
          * `-state` - -state
          * `owner` - owner
          * `-owner` - -owner
          * `instrument` - instrument
          * `-instrument` - -instrument
          * `manufacturer` - manufacturer
          * `-manufacturer` - -manufacturer
          * `model` - model
          * `-model` - -model
          * `lot_size` - lot_size
          * `-lot_size` - -lot_size
          * `valid_until` - valid_until
          * `-valid_until` - -valid_until
      - in: query
        name: owner
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 10000
          minimum: 1
          default: 100
      - in: query
        name: reference
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: scheme
        schema:
          type: string
          minLength: 1
          maxLength: 100
        description: Lots under any version of the scheme so named.
      - in: query
        name: since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Registered at or after this date or time.
      - in: query
        name: state
        schema:
          enum:
          - registered
          - planned
          - drawn
          - accepted
          - rejected
          - incomplete
          - cancelled
          type: string
          minLength: 1
        description: |-
          * `registered` - registered
          * `planned` - planned
          * `drawn` - drawn
          * `accepted` - accepted
          * `rejected` - rejected
          * `incomplete` - incomplete
          * `cancelled` - cancelled
      - in: query
        name: table
        schema:
          type: string
          format: uuid
        description: Lots planned under the table with this id.
      - in: query
        name: table_state
        schema:
          enum:
          - queued
          - computing
          - failed
          - ready
          - rejected
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `queued` - queued
          * `computing` - computing
          * `failed` - failed
          * `ready` - ready
          * `rejected` - rejected
          * `approved` - approved
          * `superseded` - superseded
          * `withdrawn` - withdrawn
      - in: query
        name: time_zone
        schema:
          type: string
          minLength: 1
          maxLength: 60
        description: For dates and times without an offset, such as Europe/Berlin.
          The default is the service's zone, which `me/` states.
      - in: query
        name: until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Registered up to this time, or to the end of this date.
      - in: query
        name: year
        schema:
          type: integer
          maximum: 2200
          minimum: 1900
        description: Registered in this year.
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LotPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
    post:
      operationId: register_lot
      description: 'Role: inspector.'
      summary: Register a lot
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewLotRequest'
            examples:
              Example:
                value:
                  reference: 2026-017
                  lot_size: 170
                  instrument: water meter
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisteredLot'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/:
    get:
      operationId: get_lot
      description: 'Role: inspector or auditor.'
      summary: Show a lot
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Lot'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
    patch:
      operationId: correct_description
      description: 'Until a plan is applied. What is not sent stays as it is. Role:
        inspector.'
      summary: Correct a lot's description
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedDescriptionRequest'
            examples:
              Example:
                value:
                  owner: Stadtwerke Nord
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisteredLot'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/cancel/:
    post:
      operationId: cancel_lot
      description: 'Only before any result. After a draw, later lots with its items
        are flagged. Role: inspector.'
      summary: Cancel a lot
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
            examples:
              Example:
                value:
                  reason: Registered twice.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Lot'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/close/:
    post:
      operationId: close_lot
      description: 'May carry last results that lead to no verdict. Role: inspector.'
      summary: Close a lot as incomplete
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClosingRequest'
            examples:
              Example:
                value:
                  reason: Six meters could not be reached, and no spare is left.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Lot'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/corrections/:
    get:
      operationId: list_corrections
      description: 'Role: inspector or auditor.'
      summary: List a lot's corrections
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CorrectionPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
    post:
      operationId: propose_correction
      description: 'Nothing changes until a second inspector confirms it. Role: inspector.'
      summary: Propose a correction
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCorrectionRequest'
            examples:
              Example:
                value:
                  reason: The protocol says 0.
                  tested: 109
                  nonconforming: 0
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Correction'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/corrections/{correction_id}/confirm/:
    post:
      operationId: confirm_correction
      description: 'The verdict then follows afresh from the corrected results. Role:
        inspector.'
      summary: Confirm a correction
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: correction_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Correction'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/corrections/{correction_id}/decline/:
    post:
      operationId: decline_correction
      description: 'Role: inspector.'
      summary: Decline a correction
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: correction_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
            examples:
              Example:
                value:
                  reason: The protocol does say 1.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Correction'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/dossier/:
    get:
      operationId: get_dossier
      description: 'The signed evidence, for `plancatalog verify`. Role: inspector
        or auditor.'
      summary: Download the dossier
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/draw/:
    get:
      operationId: get_draw
      description: 'Role: inspector or auditor.'
      summary: Show the draw
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: stage
        schema:
          type: integer
          maximum: 7
          minimum: 1
        description: By default the last drawn.
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draw'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
    post:
      operationId: draw_sample
      description: 'Draws the stage that is due. consistent-sampler gives the same
        order from `seed`. Role: inspector.'
      summary: Draw the sample
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DrawInputRequest'
            examples:
              Example:
                value:
                  witness_seed: 4 1 6 6 2 3 5 1
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draw'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/items/:
    get:
      operationId: list_items
      description: 'Role: inspector or auditor.'
      summary: List a lot's items
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        description: Follow `next` rather than setting this.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 10000
          minimum: 1
          default: 100
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ItemPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
    put:
      operationId: set_items
      description: 'Replaces the whole list, or stores nothing. Role: inspector.'
      summary: Set a lot's items
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: query
        name: column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Show the outcome; store nothing.
      - in: query
        name: encoding
        schema:
          type: string
          minLength: 1
          maxLength: 50
        description: If it is in doubt, such as windows-1250.
      - in: query
        name: hidden_rows
        schema:
          enum:
          - read
          - skip
          type: string
          minLength: 1
        description: |-
          For rows that are hidden or filtered out.

          * `read` - read
          * `skip` - skip
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: odd_rows
        schema:
          enum:
          - read
          - skip
          type: string
          minLength: 1
        description: |-
          For identifiers that are unlike the others.

          * `read` - read
          * `skip` - skip
      - in: query
        name: sheet
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: If a workbook has several.
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ItemListRequest'
            examples:
              Example:
                value:
                  identifiers:
                  - '00041207'
                  - 00041208
                  - '00041215'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ItemFileRequest'
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Listing'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/pick-list/:
    get:
      operationId: get_pick_list
      description: 'CSV and XLSX can be filled in and sent back as the results. The
        PDF is for the field. Role: inspector or auditor.'
      summary: Download the pick list
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          - pdf
          type: string
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
          * `pdf` - pdf
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: stage
        schema:
          type: integer
          maximum: 7
          minimum: 1
        description: By default the last drawn.
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/plan/:
    post:
      operationId: apply_plan
      description: 'Fixes the plan that the lookup gives now, and freezes the list.
        Role: inspector.'
      summary: Apply a plan
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlanChoiceRequest'
            examples:
              Example:
                value:
                  lq_percent: '2'
                  spares: 10
                  table: published-lq2
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AppliedPlan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/replacements/:
    post:
      operationId: replace_item
      description: 'Only before the stage''s first result, and always with the next
        spare. Role: inspector.'
      summary: Replace a sampled item
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplacementInputRequest'
            examples:
              Example:
                value:
                  identifier: '00041207'
                  reason: seal_broken
                  note: Photo 17.
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Replacement'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/report/:
    get:
      operationId: get_report
      description: 'Role: inspector or auditor.'
      summary: Download the report
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/{id}/results/:
    post:
      operationId: record_results
      description: 'Accepts with exactly a stage''s sample, and rejects as soon as
        Re items have failed. Role: inspector.'
      summary: Record results
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: query
        name: column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1.
      - in: query
        name: conforming_value
        schema:
          type: string
          minLength: 1
          maxLength: 100
        description: If the file has 0 and 1, which one conforms.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Show the outcome; store nothing.
      - in: query
        name: encoding
        schema:
          type: string
          minLength: 1
          maxLength: 50
        description: If it is in doubt, such as windows-1250.
      - in: query
        name: error_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Their positions from 1, as in 2,4,6, in the order of the scheme's
          test points.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: result_column
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Its header, or its position from 1. With 2,3,4, a meter must
          pass in each.
      - in: query
        name: sheet
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: If a workbook has several.
      - in: query
        name: tested_on
        schema:
          type: string
          format: date
        description: Under a scheme, today by default, until the year of the draw
          ends.
      - in: query
        name: valid_until
        schema:
          type: string
          format: date
        description: Recorded on acceptance.
      - in: query
        name: values
        schema:
          enum:
          - error
          - registration
          type: string
          minLength: 1
        description: |-
          Whether the values are errors, such as −0.3, or registration, such as 99.7.

          * `error` - error
          * `registration` - registration
      tags:
      - lots
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResultsRequest'
            examples:
              Example:
                value:
                  tested: 109
                  nonconforming: 0
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ResultFileRequest'
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/lots/export/:
    get:
      operationId: export_lots
      description: 'One line for each lot, with its plan, the table''s approval and
        the outcome. Role: inspector or auditor.'
      summary: Export lots
      parameters:
      - in: query
        name: campaign
        schema:
          type: string
          format: uuid
        description: Lots of the campaign with this id.
      - in: query
        name: closed_since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Decided, closed or cancelled at or after this date or time.
      - in: query
        name: closed_until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Decided, closed or cancelled up to this time, or to the end of
          this date.
      - in: query
        name: decided
        schema:
          type: boolean
        description: Accepted or rejected.
      - in: query
        name: expires_before
        schema:
          type: string
          format: date
        description: Validity ends before this.
      - in: query
        name: format
        schema:
          enum:
          - jsonl
          - csv
          - xlsx
          type: string
          default: jsonl
          minLength: 1
        description: |-
          * `jsonl` - jsonl
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: identifier
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Lots that list this meter.
      - in: query
        name: instrument
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: manufacturer
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: official_number
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: owner
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: readable
        schema:
          type: boolean
          default: false
        description: 'For XLSX: headers in words, and dates and numbers as such.'
      - in: query
        name: reference
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: scheme
        schema:
          type: string
          minLength: 1
          maxLength: 100
        description: Lots under any version of the scheme so named.
      - in: query
        name: since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Registered at or after this date or time.
      - in: query
        name: state
        schema:
          enum:
          - registered
          - planned
          - drawn
          - accepted
          - rejected
          - incomplete
          - cancelled
          type: string
          minLength: 1
        description: |-
          * `registered` - registered
          * `planned` - planned
          * `drawn` - drawn
          * `accepted` - accepted
          * `rejected` - rejected
          * `incomplete` - incomplete
          * `cancelled` - cancelled
      - in: query
        name: table
        schema:
          type: string
          format: uuid
        description: Lots planned under the table with this id.
      - in: query
        name: table_state
        schema:
          enum:
          - queued
          - computing
          - failed
          - ready
          - rejected
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `queued` - queued
          * `computing` - computing
          * `failed` - failed
          * `ready` - ready
          * `rejected` - rejected
          * `approved` - approved
          * `superseded` - superseded
          * `withdrawn` - withdrawn
      - in: query
        name: time_zone
        schema:
          type: string
          minLength: 1
          maxLength: 60
        description: For dates and times without an offset, such as Europe/Berlin.
          The default is the service's zone, which `me/` states.
      - in: query
        name: until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Registered up to this time, or to the end of this date.
      - in: query
        name: year
        schema:
          type: integer
          maximum: 2200
          minimum: 1900
        description: Registered in this year.
      tags:
      - lots
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/jsonl:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/me/:
    get:
      operationId: get_me
      description: Any signed-in user.
      summary: Who the token belongs to
      tags:
      - me
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/meters/:
    get:
      operationId: find_meters
      description: |-
        One result for each manufacturer and model that has a meter with this identifier.

                If there is none, leading zeros are disregarded.
                 Role: inspector or auditor.
      summary: A meter's status and history
      parameters:
      - in: query
        name: identifier
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - meters
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeterPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/plan/:
    get:
      operationId: find_plan
      description: Among the approved tables with exactly this criterion, or as a
        scheme lays down. Any signed-in user.
      summary: Look a plan up
      parameters:
      - in: query
        name: acceptance_number
        schema:
          type: integer
          maximum: 100
          minimum: 0
        description: How many tested items may fail.
      - in: query
        name: as_of
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Answer from the catalogue as it stood up to this time, or to
          the end of this date.
      - in: query
        name: lot_size
        schema:
          type: integer
          maximum: 10000000
          minimum: 2
        description: Lot size.
        required: true
      - in: query
        name: lq_percent
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
        description: The remaining lot is bad from this share of nonconforming items
          up. Give a number from 0.01 to 50, with up to four decimals.
      - in: query
        name: max_stages
        schema:
          type: integer
          maximum: 7
          minimum: 1
        description: Without it, only plans of one stage are given.
      - in: query
        name: prior_a
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
        description: Prior a. Give a number from 0.001 to 1,000,000, with up to four
          decimals.
      - in: query
        name: prior_b
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
        description: With a = b = 1, every quality is taken as equally likely before
          the test. A greater b trusts the lot more, and a greater a less. Give a
          number from 0.001 to 1,000,000, with up to four decimals.
      - in: query
        name: quality_percent
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
        description: The nonconforming share of a good lot. It ranks safe plans, and
          never makes one safe. Give a number from 0 to 100, with up to four decimals.
      - in: query
        name: risk_limit_percent
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
        description: The most that the probability of a bad remaining lot may be on
          acceptance. Give a number from 0.01 to 40, with up to four decimals.
      - in: query
        name: scheme
        schema:
          type: string
          minLength: 1
          maxLength: 100
        description: A scheme's name, in place of all other choices.
      - in: query
        name: spares
        schema:
          type: integer
          maximum: 10000000
          minimum: 0
          default: 0
        description: Drawn as stand-ins. They leave the lot whether used or not.
      - in: query
        name: table
        schema:
          type: string
          minLength: 1
          maxLength: 100
        description: A table's name.
      - in: query
        name: test_cost
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
        description: What it costs to remove and test an item, if replacing one costs
          1. By default 1. Give a number from 0.01 to 10,000, with up to four decimals.
      - in: query
        name: time_zone
        schema:
          type: string
          minLength: 1
          maxLength: 60
        description: For dates and times without an offset, such as Europe/Berlin.
          The default is the service's zone, which `me/` states.
      tags:
      - plan
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/plan/batch/:
    post:
      operationId: find_plans
      description: 'One result for each lot, in order: a plan, or the error of a single
        lookup. Any signed-in user.'
      summary: Look many plans up
      tags:
      - plan
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRequest'
            examples:
              Example:
                value:
                  lots:
                  - lq_percent: '2'
                    lot_size: 160
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchAnswer'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/schemes/:
    get:
      operationId: list_schemes
      description: Any signed-in user.
      summary: List your authority's schemes
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        description: Follow `next` rather than setting this.
      - in: query
        name: name
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 10000
          minimum: 1
          default: 100
      - in: query
        name: state
        schema:
          enum:
          - proposed
          - rejected
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `proposed` - proposed
          * `rejected` - rejected
          * `approved` - approved
          * `superseded` - superseded
          * `withdrawn` - withdrawn
      tags:
      - schemes
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemePage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
    post:
      operationId: propose_scheme
      description: 'It never changes afterwards, and needs a second inspector''s approval.
        Role: inspector.'
      summary: Propose a scheme
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      tags:
      - schemes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSchemeRequest'
            examples:
              Example:
                value:
                  name: water-cold
                  table: published-lq2
                  spares: 10
                  test_points:
                  - name: Q1
                    limit_percent: '5'
                  extensions:
                  - years: 5
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scheme'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/schemes/{id}/:
    get:
      operationId: get_scheme
      description: Any signed-in user.
      summary: Show a scheme
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - schemes
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scheme'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/schemes/{id}/approve/:
    post:
      operationId: approve_scheme
      description: 'Puts it in force, and supersedes the approved version of the same
        name. Role: inspector.'
      summary: Approve a scheme
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - schemes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SchemeDecisionRequest'
            examples:
              Example:
                value:
                  reason: Compared with the rule in force.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scheme'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/schemes/{id}/reject/:
    post:
      operationId: reject_scheme
      description: 'Role: inspector.'
      summary: Reject a scheme
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - schemes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SchemeDecisionRequest'
            examples:
              Example:
                value:
                  reason: Compared with the rule in force.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scheme'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/schemes/{id}/withdraw/:
    post:
      operationId: withdraw_scheme
      description: 'No further lot is planned under it. Lots that were keep it, with
        a caution. Role: inspector.'
      summary: Withdraw a scheme
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - schemes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SchemeDecisionRequest'
            examples:
              Example:
                value:
                  reason: Compared with the rule in force.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scheme'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/statistics/:
    get:
      operationId: get_statistics
      description: 'Role: inspector or auditor.'
      summary: Count outcomes
      parameters:
      - in: query
        name: campaign
        schema:
          type: string
          format: uuid
        description: Lots of the campaign with this id.
      - in: query
        name: closed_since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Decided, closed or cancelled at or after this date or time.
      - in: query
        name: closed_until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Decided, closed or cancelled up to this time, or to the end of
          this date.
      - in: query
        name: decided
        schema:
          type: boolean
        description: Accepted or rejected.
      - in: query
        name: expires_before
        schema:
          type: string
          format: date
        description: Validity ends before this.
      - in: query
        name: group_by
        schema:
          type: string
          minLength: 1
          default: year,instrument,manufacturer,owner
          maxLength: 100
        description: Some of year, instrument, manufacturer, model, owner, with commas.
      - in: query
        name: identifier
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Lots that list this meter.
      - in: query
        name: instrument
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: manufacturer
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: official_number
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: owner
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: reference
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: scheme
        schema:
          type: string
          minLength: 1
          maxLength: 100
        description: Lots under any version of the scheme so named.
      - in: query
        name: since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Registered at or after this date or time.
      - in: query
        name: state
        schema:
          enum:
          - registered
          - planned
          - drawn
          - accepted
          - rejected
          - incomplete
          - cancelled
          type: string
          minLength: 1
        description: |-
          * `registered` - registered
          * `planned` - planned
          * `drawn` - drawn
          * `accepted` - accepted
          * `rejected` - rejected
          * `incomplete` - incomplete
          * `cancelled` - cancelled
      - in: query
        name: table
        schema:
          type: string
          format: uuid
        description: Lots planned under the table with this id.
      - in: query
        name: table_state
        schema:
          enum:
          - queued
          - computing
          - failed
          - ready
          - rejected
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `queued` - queued
          * `computing` - computing
          * `failed` - failed
          * `ready` - ready
          * `rejected` - rejected
          * `approved` - approved
          * `superseded` - superseded
          * `withdrawn` - withdrawn
      - in: query
        name: time_zone
        schema:
          type: string
          minLength: 1
          maxLength: 60
        description: For dates and times without an offset, such as Europe/Berlin.
          The default is the service's zone, which `me/` states.
      - in: query
        name: until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Registered up to this time, or to the end of this date.
      - in: query
        name: year
        schema:
          type: integer
          maximum: 2200
          minimum: 1900
        description: Registered in this year.
      tags:
      - statistics
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatisticsPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/statistics/export/:
    get:
      operationId: export_statistics
      description: 'Role: inspector or auditor.'
      summary: Export the counted outcomes
      parameters:
      - in: query
        name: campaign
        schema:
          type: string
          format: uuid
        description: Lots of the campaign with this id.
      - in: query
        name: closed_since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Decided, closed or cancelled at or after this date or time.
      - in: query
        name: closed_until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Decided, closed or cancelled up to this time, or to the end of
          this date.
      - in: query
        name: decided
        schema:
          type: boolean
        description: Accepted or rejected.
      - in: query
        name: expires_before
        schema:
          type: string
          format: date
        description: Validity ends before this.
      - in: query
        name: format
        schema:
          enum:
          - jsonl
          - csv
          - xlsx
          type: string
          default: jsonl
          minLength: 1
        description: |-
          * `jsonl` - jsonl
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: group_by
        schema:
          type: string
          minLength: 1
          default: year,instrument,manufacturer,owner
          maxLength: 100
        description: Some of year, instrument, manufacturer, model, owner, with commas.
      - in: query
        name: identifier
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Lots that list this meter.
      - in: query
        name: instrument
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: manufacturer
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: official_number
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: owner
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: reference
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: scheme
        schema:
          type: string
          minLength: 1
          maxLength: 100
        description: Lots under any version of the scheme so named.
      - in: query
        name: since
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Registered at or after this date or time.
      - in: query
        name: state
        schema:
          enum:
          - registered
          - planned
          - drawn
          - accepted
          - rejected
          - incomplete
          - cancelled
          type: string
          minLength: 1
        description: |-
          * `registered` - registered
          * `planned` - planned
          * `drawn` - drawn
          * `accepted` - accepted
          * `rejected` - rejected
          * `incomplete` - incomplete
          * `cancelled` - cancelled
      - in: query
        name: table
        schema:
          type: string
          format: uuid
        description: Lots planned under the table with this id.
      - in: query
        name: table_state
        schema:
          enum:
          - queued
          - computing
          - failed
          - ready
          - rejected
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `queued` - queued
          * `computing` - computing
          * `failed` - failed
          * `ready` - ready
          * `rejected` - rejected
          * `approved` - approved
          * `superseded` - superseded
          * `withdrawn` - withdrawn
      - in: query
        name: time_zone
        schema:
          type: string
          minLength: 1
          maxLength: 60
        description: For dates and times without an offset, such as Europe/Berlin.
          The default is the service's zone, which `me/` states.
      - in: query
        name: until
        schema:
          type: string
          minLength: 1
          maxLength: 40
        description: Registered up to this time, or to the end of this date.
      - in: query
        name: year
        schema:
          type: integer
          maximum: 2200
          minimum: 1900
        description: Registered in this year.
      tags:
      - statistics
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/jsonl:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/tables/:
    get:
      operationId: list_tables
      description: Any signed-in user.
      summary: List tables
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        description: Follow `next` rather than setting this.
      - in: query
        name: lq_percent
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
        description: The remaining lot is bad from this share of nonconforming items
          up. Give a number from 0.01 to 50, with up to four decimals.
      - in: query
        name: name
        schema:
          type: string
          minLength: 1
          maxLength: 100
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 10000
          minimum: 1
          default: 100
      - in: query
        name: prior_a
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
        description: Prior a. Give a number from 0.001 to 1,000,000, with up to four
          decimals.
      - in: query
        name: prior_b
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
        description: With a = b = 1, every quality is taken as equally likely before
          the test. A greater b trusts the lot more, and a greater a less. Give a
          number from 0.001 to 1,000,000, with up to four decimals.
      - in: query
        name: risk_limit_percent
        schema:
          oneOf:
          - type: string
            format: decimal
          - type: number
        description: The most that the probability of a bad remaining lot may be on
          acceptance. Give a number from 0.01 to 40, with up to four decimals.
      - in: query
        name: state
        schema:
          enum:
          - queued
          - computing
          - failed
          - ready
          - rejected
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `queued` - queued
          * `computing` - computing
          * `failed` - failed
          * `ready` - ready
          * `rejected` - rejected
          * `approved` - approved
          * `superseded` - superseded
          * `withdrawn` - withdrawn
      tags:
      - tables
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TablePage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
    post:
      operationId: propose_table
      description: 'A worker computes rows from `first` to `last`, or checks those
        in `rows` or `file`. Role: author.'
      summary: Propose a table
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Show the outcome; store nothing.
      - in: query
        name: encoding
        schema:
          type: string
          minLength: 1
          maxLength: 50
        description: If it is in doubt, such as windows-1250.
      - in: query
        name: sheet
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: If a workbook has several.
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProposalRequest'
            examples:
              Example:
                value:
                  name: water-lq8
                  lq_percent: '8'
                  first: 50
                  last: 35000
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TableFileRequest'
        required: true
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposedTable'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposalPreview'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/tables/{id}/:
    get:
      operationId: get_table
      description: Any signed-in user.
      summary: Show a table
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tables
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Table'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/tables/{id}/approve/:
    post:
      operationId: approve_table
      description: 'Puts it in force, and supersedes the approved table of the same
        name. Role: approver.'
      summary: Approve a table
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalRequest'
            examples:
              Example:
                value:
                  reason: Reviewed against decision 12/2026.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Table'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/tables/{id}/export/:
    get:
      operationId: export_table
      description: A table that is not in force says so on each page. CSV and XLSX
        can be proposed again. Any signed-in user.
      summary: Download a table
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - pdf
          - xlsx
          - csv
          - tex
          type: string
          default: pdf
          minLength: 1
        description: |-
          * `pdf` - pdf
          * `xlsx` - xlsx
          * `csv` - csv
          * `tex` - tex
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tables
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
            application/x-tex:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/tables/{id}/reject/:
    post:
      operationId: reject_table
      description: 'Role: approver.'
      summary: Reject a table
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
            examples:
              Example:
                value:
                  reason: Reviewed against decision 12/2026.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Table'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/tables/{id}/rows/:
    get:
      operationId: list_rows
      description: Any signed-in user.
      summary: List a table's rows
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        description: Follow `next` rather than setting this.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 10000
          minimum: 1
          default: 100
      tags:
      - tables
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RowPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
  /api/v1/tables/{id}/withdraw/:
    post:
      operationId: withdraw_table
      description: 'No lookup gives it any more, and no open lot can be accepted under
        it. Role: approver.'
      summary: Withdraw a table
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A repeat with the same key and content gets the first answer
          and changes nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
            examples:
              Example:
                value:
                  reason: Reviewed against decision 12/2026.
        required: true
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Table'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
        '503':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: ''
components:
  schemas:
    AppliedPlan:
      type: object
      description: The sizes and the acceptance number are those of the first stage.
      properties:
        lq_percent:
          type: string
        risk_limit_percent:
          type: string
        prior_a:
          type: string
        prior_b:
          type: string
        notation:
          type: string
          description: (n, Ac) fixes the sample; [m, Ac] the remainder.
        sample_size:
          type: integer
          description: 'Test exactly this many: no fewer, no more.'
        acceptance_number:
          type: integer
          nullable: true
          description: null only for a plan in stages whose first cannot accept.
        remaining_size:
          type: integer
        consumer_risk:
          type: number
          format: double
          description: From 0 to 1, at Ac in the worst stage.
        table:
          $ref: '#/components/schemas/TableIdentity'
        within_limit:
          type: boolean
        stages:
          type: array
          items:
            $ref: '#/components/schemas/PlanStage'
        scheme:
          $ref: '#/components/schemas/TableIdentity'
        prescribed_by:
          type: string
          description: Under a scheme; may be empty.
        nearest_safe_plan:
          type: string
          nullable: true
          description: If this one is above the limit.
        acceptance_probability:
          type: number
          format: double
          description: 'With quality_percent: the chance that such a lot is accepted.'
        expected_sample_size:
          type: number
          format: double
          description: 'With quality_percent: the items tested, on average.'
        expected_loss:
          type: number
          format: double
          description: 'With quality_percent: the items removed or rejected, on average.'
        whole_lot_risk:
          type: number
          format: double
          description: 'With quality_percent: the chance of accepting a whole lot
            at the limiting quality.'
        lot_size:
          type: integer
        spares:
          type: integer
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/Offer'
        seed_hashes:
          type: array
          items:
            type: string
          description: Of each stage's server seed, if there is a list.
        receipt:
          $ref: '#/components/schemas/Receipt'
      required:
      - acceptance_number
      - alternatives
      - consumer_risk
      - lot_size
      - lq_percent
      - notation
      - prior_a
      - prior_b
      - receipt
      - remaining_size
      - risk_limit_percent
      - sample_size
      - seed_hashes
      - spares
      - stages
      - table
      - within_limit
    ApprovalRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: It becomes part of the record.
          maxLength: 2000
        digest:
          type: string
          minLength: 1
          description: If given, the table must have this digest.
          maxLength: 64
        accept_violations:
          type: boolean
          description: Must be true for a prescribed table that breaks the limit.
      required:
      - reason
    AssessQuestionRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        plan:
          type: string
          minLength: 1
          description: Such as (82, 3) or (31, 0/5) (113, 4/5).
          maxLength: 200
        lot_size:
          type: integer
          maximum: 10000000
          minimum: 2
        spares:
          type: integer
          maximum: 10000000
          minimum: 0
          description: Drawn with the first stage.
        stage_spares:
          type: array
          items:
            type: integer
            maximum: 10000000
            minimum: 0
          description: 'In place of spares: each stage''s own.'
          maxItems: 7
        quality_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The nonconforming share of a good lot. It ranks safe plans,
            and never makes one safe. Give a number from 0 to 100, with up to four
            decimals.
        test_cost:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What it costs to remove and test an item, if replacing one
            costs 1. By default 1. Give a number from 0.01 to 10,000, with up to four
            decimals.
      required:
      - lot_size
      - lq_percent
      - plan
    Authority:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
      required:
      - code
      - name
    BatchAnswer:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlanOrError'
      required:
      - results
    BatchRequest:
      type: object
      properties:
        lots:
          type: array
          items:
            allOf:
            - $ref: '#/components/schemas/PlanQueryRequest'
            nullable: true
          maxItems: 10000
      required:
      - lots
    CalculatedCheck:
      type: object
      properties:
        approved:
          type: boolean
          description: 'Always false: nobody has approved this.'
        engine_version:
          type: string
        lot_sizes:
          type: integer
          description: How many the rows cover.
        acceptance_numbers:
          type: array
          items:
            type: integer
          description: Those of each plan's last stage.
        max_stages:
          type: integer
        violations:
          type: integer
          description: How many of them break the limit.
        violation_ranges:
          type: array
          items:
            type: array
            items:
              type: integer
            maxItems: 2
            minItems: 2
          description: The first 200 ranges of lot sizes that break the limit.
        worst_risk:
          type: number
          format: double
          nullable: true
        worst_lot_size:
          type: integer
          nullable: true
        worst_stage:
          type: integer
          nullable: true
          description: That of worst_risk, from 1.
        worst_whole_lot_risk:
          type: number
          format: double
          nullable: true
          description: Above the limit, it is no violation.
        worst_whole_lot_size:
          type: integer
          nullable: true
        max_excess:
          type: integer
          nullable: true
        total_excess:
          type: integer
          nullable: true
        rows:
          type: array
          items:
            $ref: '#/components/schemas/Row'
      required:
      - acceptance_numbers
      - approved
      - engine_version
      - lot_sizes
      - max_excess
      - max_stages
      - rows
      - total_excess
      - violation_ranges
      - violations
      - worst_lot_size
      - worst_risk
      - worst_stage
      - worst_whole_lot_risk
      - worst_whole_lot_size
    CalculatedLq:
      type: object
      properties:
        approved:
          type: boolean
          description: 'Always false: nobody has approved this.'
        engine_version:
          type: string
        lq_percent:
          type: string
          description: Rounded down to four decimals.
      required:
      - approved
      - engine_version
      - lq_percent
    CalculatedPrior:
      type: object
      properties:
        approved:
          type: boolean
          description: 'Always false: nobody has approved this.'
        engine_version:
          type: string
        prior_a:
          type: string
        prior_b:
          type: string
      required:
      - approved
      - engine_version
      - prior_a
      - prior_b
    CalculatedStage:
      type: object
      description: All but `spares` count the earlier stages too.
      properties:
        sample_size:
          type: integer
        spares:
          type: integer
        acceptance_number:
          type: integer
          nullable: true
        rejection_number:
          type: integer
        remaining_size:
          type: integer
        consumer_risk:
          type: number
          format: double
          nullable: true
          description: null, like acceptance_number, if the stage cannot accept.
      required:
      - acceptance_number
      - consumer_risk
      - rejection_number
      - remaining_size
      - sample_size
      - spares
    CalculatedTable:
      type: object
      properties:
        approved:
          type: boolean
          description: 'Always false: nobody has approved this.'
        engine_version:
          type: string
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RowInput'
        gaps:
          type: array
          items:
            type: array
            items:
              type: integer
            maxItems: 2
            minItems: 2
          description: Lot sizes that have no plan.
        total_excess:
          type: integer
        max_excess:
          type: integer
        mean_loss:
          type: number
          format: double
          nullable: true
          description: The expected loss at quality_percent, over the rows' lot sizes.
      required:
      - approved
      - engine_version
      - gaps
      - max_excess
      - mean_loss
      - rows
      - total_excess
    Campaign:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        scheme:
          type: string
        started_at:
          type: string
          format: date-time
        working:
          type: boolean
          description: Whether any step is still queued.
        progress:
          type: number
          format: double
          description: From 0 to 1, of the steps that were last queued.
        lots:
          type: array
          items:
            $ref: '#/components/schemas/CampaignLot'
      required:
      - id
      - lots
      - name
      - progress
      - scheme
      - started_at
      - working
    CampaignExportRequest:
      type: object
      properties:
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        sheet:
          type: string
          minLength: 1
          description: If a workbook has several.
          maxLength: 200
        encoding:
          type: string
          minLength: 1
          description: If it is in doubt, such as windows-1250.
          maxLength: 50
        column:
          type: string
          minLength: 1
          description: Its header, or its position from 1.
          maxLength: 200
        hidden_rows:
          allOf:
          - $ref: '#/components/schemas/ReadOrSkip'
          description: |-
            For rows that are hidden or filtered out.

            * `read` - read
            * `skip` - skip
        odd_rows:
          allOf:
          - $ref: '#/components/schemas/ReadOrSkip'
          description: |-
            For identifiers that are unlike the others.

            * `read` - read
            * `skip` - skip
        lot_column:
          type: string
          minLength: 1
          description: Its header, or its position from 1.
          maxLength: 200
        owner_column:
          type: string
          minLength: 1
          description: Its header, its position from 1, or "none".
          maxLength: 200
        manufacturer_column:
          type: string
          minLength: 1
          description: Its header, its position from 1, or "none".
          maxLength: 200
        model_column:
          type: string
          minLength: 1
          description: Its header, its position from 1, or "none".
          maxLength: 200
        year_column:
          type: string
          minLength: 1
          description: Its header, its position from 1, or "none".
          maxLength: 200
        file:
          type: string
          format: binary
          description: A list of meters with a column for their lot.
        expiring_in:
          type: integer
          maximum: 2200
          minimum: 1900
          description: A year. What remains of each such lot becomes a new lot.
    CampaignIntake:
      type: object
      properties:
        id:
          type: string
          format: uuid
          nullable: true
          description: The campaign's, once there is one.
        queued:
          type: integer
          description: For how many lots the step was queued.
        dry_run:
          type: boolean
        warnings:
          type: array
          items:
            type: string
        layout:
          allOf:
          - $ref: '#/components/schemas/Layout'
          nullable: true
        reading:
          allOf:
          - $ref: '#/components/schemas/Reading'
          nullable: true
        lots:
          type: array
          items:
            $ref: '#/components/schemas/Newcomer'
      required:
      - dry_run
      - id
      - layout
      - lots
      - queued
      - reading
      - warnings
    CampaignLot:
      type: object
      properties:
        id:
          type: string
          format: uuid
          nullable: true
          description: null until registered.
        reference:
          type: string
        state:
          type: string
          description: The lot's, or queued or refused while it has no id.
        next_step:
          type: string
          nullable: true
          description: items, plan, draw or results
        errors:
          type: array
          items:
            $ref: '#/components/schemas/LotError'
          description: Why its last step was refused.
        warnings:
          type: array
          items:
            type: string
      required:
      - errors
      - id
      - next_step
      - reference
      - state
      - warnings
    CampaignLotsRequest:
      type: object
      properties:
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        lots:
          type: array
          items:
            type: string
            format: uuid
          description: Existing lots.
          maxItems: 5000
        expiring_in:
          type: integer
          maximum: 2200
          minimum: 1900
          description: A year. What remains of each such lot becomes a new lot.
    CampaignOrder:
      type: object
      properties:
        id:
          type: string
          format: uuid
          nullable: true
          description: The campaign's, once there is one.
        queued:
          type: integer
          description: For how many lots the step was queued.
      required:
      - id
      - queued
    CampaignReadResults:
      type: object
      properties:
        id:
          type: string
          format: uuid
          nullable: true
          description: The campaign's, once there is one.
        queued:
          type: integer
          description: For how many lots the step was queued.
        dry_run:
          type: boolean
        warnings:
          type: array
          items:
            type: string
        layout:
          allOf:
          - $ref: '#/components/schemas/Layout'
          nullable: true
        reading:
          allOf:
          - $ref: '#/components/schemas/Reading'
          nullable: true
        lots:
          type: array
          items:
            $ref: '#/components/schemas/LotResults'
      required:
      - dry_run
      - id
      - layout
      - lots
      - queued
      - reading
      - warnings
    CampaignResultsRequest:
      type: object
      properties:
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        sheet:
          type: string
          minLength: 1
          description: If a workbook has several.
          maxLength: 200
        encoding:
          type: string
          minLength: 1
          description: If it is in doubt, such as windows-1250.
          maxLength: 50
        column:
          type: string
          minLength: 1
          description: Its header, or its position from 1.
          maxLength: 200
        result_column:
          type: string
          minLength: 1
          description: Its header, or its position from 1. With 2,3,4, a meter must
            pass in each.
          maxLength: 200
        conforming_value:
          type: string
          minLength: 1
          description: If the file has 0 and 1, which one conforms.
          maxLength: 100
        error_column:
          type: string
          minLength: 1
          description: Their positions from 1, as in 2,4,6, in the order of the scheme's
            test points.
          maxLength: 200
        values:
          allOf:
          - $ref: '#/components/schemas/ValuesEnum'
          description: |-
            Whether the values are errors, such as −0.3, or registration, such as 99.7.

            * `error` - error
            * `registration` - registration
        lot_column:
          type: string
          minLength: 1
          description: Its header, or its position from 1.
          maxLength: 200
        tested_on:
          type: string
          format: date
          description: Today by default, until the year of a lot's draw ends.
        file:
          type: string
          format: binary
          description: Results for any of the campaign's lots.
      required:
      - file
    CampaignSummary:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          readOnly: true
        scheme:
          type: string
          readOnly: true
          description: A name. Each lot gets the version in force when it is planned.
        started_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - id
      - name
      - scheme
      - started_at
    CampaignSummaryPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/CampaignSummary'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    Caution:
      type: object
      properties:
        code:
          type: string
          description: Stable, for programs.
        detail:
          type: string
          description: For people.
      required:
      - code
      - detail
    CheckQuestionRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RowInputRequest'
          maxItems: 1000
      required:
      - lq_percent
      - rows
    Checkpoint:
      type: object
      properties:
        kind:
          type: string
        format:
          type: integer
        log:
          type: string
        length:
          type: integer
        head:
          type: string
        at:
          type: string
          format: date-time
        signature:
          $ref: '#/components/schemas/Signature'
      required:
      - at
      - format
      - head
      - kind
      - length
      - log
      - signature
    ClosingRequest:
      type: object
      properties:
        tested:
          type: integer
          maximum: 10000000
          minimum: 0
          description: 'For a lot that was not drawn here: the total of all its stages
            so far.'
        nonconforming:
          type: integer
          maximum: 10000000
          minimum: 0
          description: Of those, nonconforming.
        items:
          type: array
          items:
            $ref: '#/components/schemas/ItemResultRequest'
        reason:
          type: string
          minLength: 1
          description: It becomes part of the record.
          maxLength: 2000
        tested_on:
          type: string
          format: date
          description: Of these last results.
      required:
      - reason
    CorrectedItemRequest:
      type: object
      properties:
        identifier:
          type: string
          minLength: 1
          maxLength: 200
        conforming:
          type: boolean
          nullable: true
          description: null, and nothing else, strikes the result out.
        errors_percent:
          type: object
          additionalProperties:
            oneOf:
            - type: string
              format: decimal
            - type: number
            - type: array
              items:
                oneOf:
                - type: string
                  format: decimal
                - type: number
          description: By test point; a list for several runs.
        defect:
          type: string
          description: It makes the item fail.
          maxLength: 200
      required:
      - identifier
    Correction:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        state:
          allOf:
          - $ref: '#/components/schemas/CorrectionState'
          readOnly: true
        reason:
          type: string
          readOnly: true
        before:
          readOnly: true
        after:
          readOnly: true
        proposed_by:
          type: string
        proposed_at:
          type: string
          format: date-time
        settled_by:
          type: string
          nullable: true
        settled_at:
          type: string
          format: date-time
          nullable: true
        receipt:
          allOf:
          - $ref: '#/components/schemas/Receipt'
          nullable: true
        lot_state:
          type: string
        lot_receipt:
          allOf:
          - $ref: '#/components/schemas/Receipt'
          nullable: true
          description: Of its present outcome.
      required:
      - after
      - before
      - id
      - lot_receipt
      - lot_state
      - proposed_at
      - proposed_by
      - reason
      - receipt
      - settled_at
      - settled_by
      - state
    CorrectionPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Correction'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    CorrectionState:
      enum:
      - pending
      - confirmed
      - declined
      type: string
      description: |-
        * `pending` - Pending
        * `confirmed` - Confirmed
        * `declined` - Declined
    Counts:
      type: object
      properties:
        tested:
          type: integer
        nonconforming:
          type: integer
      required:
      - nonconforming
      - tested
    Curve:
      type: object
      properties:
        approved:
          type: boolean
          description: 'Always false: nobody has approved this.'
        engine_version:
          type: string
        points:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
        acceptance_probability:
          type: number
          format: double
          description: At quality_percent, if that was given.
        expected_sample_size:
          type: number
          format: double
          description: Likewise, for plan.
        expected_loss:
          type: number
          format: double
          description: Likewise, for plan.
      required:
      - approved
      - engine_version
      - points
    CurvePoint:
      type: object
      properties:
        nonconforming:
          type: integer
        quality_percent:
          type: number
          format: double
        acceptance_probability:
          type: number
          format: double
        expected_sample_size:
          type: number
          format: double
          description: If plan was given.
        expected_loss:
          type: number
          format: double
          description: If plan was given.
      required:
      - acceptance_probability
      - nonconforming
      - quality_percent
    CurveQuestionRequest:
      type: object
      properties:
        lot_size:
          type: integer
          maximum: 10000000
          minimum: 2
        sample_size:
          type: integer
          maximum: 10000000
          minimum: 1
        acceptance_number:
          type: integer
          maximum: 100
          minimum: 0
          description: Default 0.
        plan:
          type: string
          minLength: 1
          description: Such as (82, 3) or (31, 0/5) (113, 4/5).
          maxLength: 200
        spares:
          type: integer
          maximum: 10000000
          minimum: 0
        test_cost:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What it costs to remove and test an item, if replacing one
            costs 1. By default 1. Give a number from 0.01 to 10,000, with up to four
            decimals.
        quality_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The nonconforming share of a good lot. It ranks safe plans,
            and never makes one safe. Give a number from 0 to 100, with up to four
            decimals.
      required:
      - lot_size
    DecisionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: It becomes part of the record.
          maxLength: 2000
        digest:
          type: string
          minLength: 1
          description: If given, the table must have this digest.
          maxLength: 64
      required:
      - reason
    Design:
      type: object
      description: All null if there is no such plan. Sizes and the acceptance number
        are the first stage's.
      properties:
        approved:
          type: boolean
          description: 'Always false: nobody has approved this.'
        engine_version:
          type: string
        notation:
          type: string
          nullable: true
        sample_size:
          type: integer
          nullable: true
        acceptance_number:
          type: integer
          nullable: true
        spares:
          type: integer
          nullable: true
        remaining_size:
          type: integer
          nullable: true
        consumer_risk:
          type: number
          format: double
          nullable: true
          description: That the remaining lot is bad, at the worst stage.
        within_limit:
          type: boolean
          nullable: true
        whole_lot_risk:
          type: number
          format: double
          nullable: true
          description: That a lot at the limiting quality is accepted.
        acceptance_probability:
          type: number
          format: double
          nullable: true
          description: At quality_percent; null without it.
        expected_sample_size:
          type: number
          format: double
          nullable: true
          description: Likewise.
        expected_loss:
          type: number
          format: double
          nullable: true
          description: 'Likewise: test_cost × the items removed, plus the items rejected.'
        stages:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedStage'
          nullable: true
      required:
      - acceptance_number
      - acceptance_probability
      - approved
      - consumer_risk
      - engine_version
      - expected_loss
      - expected_sample_size
      - notation
      - remaining_size
      - sample_size
      - spares
      - stages
      - whole_lot_risk
      - within_limit
    DesignQuestionRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        quality_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The nonconforming share of a good lot. It ranks safe plans,
            and never makes one safe. Give a number from 0 to 100, with up to four
            decimals.
        max_stages:
          type: integer
          maximum: 2
          minimum: 1
          description: 2 allows a second sample.
        test_cost:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What it costs to remove and test an item, if replacing one
            costs 1. By default 1. Give a number from 0.01 to 10,000, with up to four
            decimals.
        acceptance_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: A lot of the expected quality must pass at least this often.
            Give a number from 50 to 99.99, with up to four decimals.
        whole_lot_risk_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: With an expected quality, a lot at the limiting quality may
            pass at most this often. By default the risk limit applies, and 100 lifts
            it. Give a number from 0.01 to 100, with up to four decimals.
        lot_size:
          type: integer
          maximum: 10000000
          minimum: 2
        spares:
          type: integer
          maximum: 10000000
          minimum: 0
          default: 0
        acceptance_number:
          type: integer
          maximum: 100
          minimum: 0
      required:
      - lot_size
      - lq_percent
    Draw:
      type: object
      properties:
        stage:
          type: integer
        seed:
          type: string
        server_seed:
          type: string
        witness_seed:
          type: string
        sample:
          type: array
          items:
            type: string
          description: As first drawn.
        spares:
          type: array
          items:
            type: string
        replacements:
          type: array
          items:
            $ref: '#/components/schemas/Replacement'
        receipt:
          $ref: '#/components/schemas/Receipt'
      required:
      - receipt
      - replacements
      - sample
      - seed
      - server_seed
      - spares
      - stage
      - witness_seed
    DrawInputRequest:
      type: object
      properties:
        witness_seed:
          type: string
          description: Optional, such as dice rolled by the lot's owner. It joins
            the server's own.
          maxLength: 200
    Entry:
      type: object
      properties:
        format:
          type: integer
        log:
          type: string
        sequence:
          type: integer
        at:
          type: string
          format: date-time
        actor:
          type: string
        actor_id:
          type: string
          format: uuid
          nullable: true
        action:
          type: string
        lot:
          type: string
          format: uuid
          nullable: true
        table:
          type: string
          format: uuid
          nullable: true
        data:
          type: object
          additionalProperties: {}
        previous_hash:
          type: string
        hash:
          type: string
      required:
      - action
      - actor
      - actor_id
      - at
      - data
      - format
      - hash
      - log
      - lot
      - previous_hash
      - sequence
      - table
    EntryPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Entry'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    Error:
      type: object
      properties:
        type:
          type: string
          description: validation_error, client_error or server_error
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - errors
      - type
    ExtensionRequest:
      type: object
      properties:
        years:
          type: integer
          maximum: 30
          minimum: 1
          description: Years.
        limit_factor:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: Factor on all limits. Give a number from 0.1 to 10, with up
            to four decimals.
      required:
      - years
    Item:
      type: object
      properties:
        identifier:
          type: string
        role:
          type: string
          nullable: true
          description: sample, spare, replaced or remaining; null without a draw.
        stage:
          type: integer
          nullable: true
        conforming:
          type: boolean
          nullable: true
        measurement:
          type: object
          additionalProperties: {}
          description: As the laboratory gave it.
      required:
      - conforming
      - identifier
      - role
      - stage
    ItemFileRequest:
      type: object
      properties:
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        sheet:
          type: string
          minLength: 1
          description: If a workbook has several.
          maxLength: 200
        encoding:
          type: string
          minLength: 1
          description: If it is in doubt, such as windows-1250.
          maxLength: 50
        column:
          type: string
          minLength: 1
          description: Its header, or its position from 1.
          maxLength: 200
        hidden_rows:
          allOf:
          - $ref: '#/components/schemas/ReadOrSkip'
          description: |-
            For rows that are hidden or filtered out.

            * `read` - read
            * `skip` - skip
        odd_rows:
          allOf:
          - $ref: '#/components/schemas/ReadOrSkip'
          description: |-
            For identifiers that are unlike the others.

            * `read` - read
            * `skip` - skip
        file:
          type: string
          format: binary
          description: A text file or workbook, or a ZIP archive that holds one.
      required:
      - file
    ItemListRequest:
      type: object
      properties:
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        identifiers:
          type: array
          items:
            type: string
      required:
      - identifiers
    ItemPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Item'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    ItemResultRequest:
      type: object
      properties:
        identifier:
          type: string
          minLength: 1
          maxLength: 200
        conforming:
          type: boolean
          description: With errors, the laboratory's own word.
        errors_percent:
          type: object
          additionalProperties:
            oneOf:
            - type: string
              format: decimal
            - type: number
            - type: array
              items:
                oneOf:
                - type: string
                  format: decimal
                - type: number
          description: By test point; a list for several runs.
        defect:
          type: string
          description: It makes the item fail.
          maxLength: 200
      required:
      - identifier
    Key:
      type: object
      properties:
        algorithm:
          type: string
        key_id:
          type: string
        public_key:
          type: string
          description: 32 bytes in hex.
        pem:
          type: string
        introduced_at:
          type: string
          format: date-time
      required:
      - algorithm
      - introduced_at
      - key_id
      - pem
      - public_key
    KeyPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Key'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    Layout:
      type: object
      description: How a file was read. Rows and columns count from 1.
      properties:
        format:
          type: string
        encoding:
          type: string
          nullable: true
        separator:
          type: string
          nullable: true
        sheet:
          type: string
          nullable: true
        header_row:
          type: integer
          nullable: true
        columns:
          type: object
          additionalProperties:
            type: integer
      required:
      - columns
      - encoding
      - format
      - header_row
      - separator
      - sheet
    Listing:
      type: object
      properties:
        count:
          type: integer
        digest:
          type: string
        warnings:
          type: array
          items:
            type: string
        dry_run:
          type: boolean
        layout:
          allOf:
          - $ref: '#/components/schemas/Layout'
          nullable: true
        reading:
          allOf:
          - $ref: '#/components/schemas/Reading'
          nullable: true
        preview:
          type: array
          items:
            type: string
          description: The first ten read.
      required:
      - count
      - digest
      - dry_run
      - layout
      - preview
      - reading
      - warnings
    Lot:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        reference:
          type: string
          readOnly: true
        state:
          allOf:
          - $ref: '#/components/schemas/LotState'
          readOnly: true
        official_number:
          type: string
          readOnly: true
        owner:
          type: string
          readOnly: true
        instrument:
          type: string
          readOnly: true
          title: Kind of instrument
        manufacturer:
          type: string
          readOnly: true
        model:
          type: string
          readOnly: true
        first_year:
          type: integer
          readOnly: true
          nullable: true
        last_year:
          type: integer
          readOnly: true
          nullable: true
        registered_at:
          type: string
          format: date-time
          readOnly: true
        lot_size:
          type: integer
          nullable: true
        items_digest:
          type: string
          readOnly: true
          nullable: true
          description: null until there is one.
        previous_lot:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        redraw_of:
          type: array
          items:
            type: string
            format: uuid
          readOnly: true
          description: Other lots that had a sample of these items, and no acceptance.
        plan:
          allOf:
          - $ref: '#/components/schemas/PlanOfLot'
          nullable: true
          readOnly: true
        tested:
          type: integer
          readOnly: true
        nonconforming:
          type: integer
          readOnly: true
        stage_counts:
          type: array
          items:
            $ref: '#/components/schemas/Counts'
          description: Each stage's own, as far as reached.
        verdict:
          type: string
          nullable: true
        consumer_risk:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: Given the results, once decided.
        tested_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: The day of the last test, if it is known.
        extension_years:
          type: integer
          nullable: true
        valid_until:
          type: string
          format: date
          readOnly: true
          nullable: true
        closed_at:
          type: string
          format: date-time
          nullable: true
        closing_reason:
          type: string
          readOnly: true
        receipt:
          allOf:
          - $ref: '#/components/schemas/Receipt'
          nullable: true
        cautions:
          type: array
          items:
            $ref: '#/components/schemas/Caution'
          description: Where the verdict is weaker than it looks.
        next_step:
          type: string
          nullable: true
          description: 'items, plan, draw or results: what leads on to a verdict.'
          readOnly: true
        possible_steps:
          type: array
          items:
            type: string
          description: The routes of the lot that its state allows, with description
            and next_period.
          readOnly: true
      required:
      - cautions
      - closed_at
      - closing_reason
      - consumer_risk
      - extension_years
      - first_year
      - id
      - instrument
      - items_digest
      - last_year
      - lot_size
      - manufacturer
      - model
      - next_step
      - nonconforming
      - official_number
      - owner
      - plan
      - possible_steps
      - previous_lot
      - receipt
      - redraw_of
      - reference
      - registered_at
      - stage_counts
      - state
      - tested
      - tested_on
      - valid_until
      - verdict
    LotError:
      type: object
      properties:
        code:
          type: string
        detail:
          type: string
      required:
      - code
      - detail
    LotPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Lot'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    LotResults:
      type: object
      properties:
        reference:
          type: string
        tested:
          type: integer
          description: In this file.
        nonconforming:
          type: integer
          description: In this file, by the strictest limits.
        outcome:
          type: string
          nullable: true
          description: 'In a dry run: what would become of the lot, in words.'
        errors:
          type: array
          items:
            $ref: '#/components/schemas/LotError'
        warnings:
          type: array
          items:
            type: string
      required:
      - errors
      - nonconforming
      - outcome
      - reference
      - tested
      - warnings
    LotState:
      enum:
      - registered
      - planned
      - drawn
      - accepted
      - rejected
      - incomplete
      - cancelled
      type: string
      description: |-
        * `registered` - Registered
        * `planned` - Planned
        * `drawn` - Drawn
        * `accepted` - Accepted
        * `rejected` - Rejected
        * `incomplete` - Incomplete
        * `cancelled` - Cancelled
    LqQuestionRequest:
      type: object
      properties:
        initial_years:
          type: integer
          maximum: 100
          minimum: 1
          description: The first verification period.
        extension_years:
          type: integer
          maximum: 100
          minimum: 1
          description: The length of each extension.
        inspection:
          type: integer
          maximum: 100
          minimum: 1
          default: 1
          description: Which inspection this is.
        years_of_first_use:
          type: integer
          maximum: 100
          minimum: 1
          default: 1
          description: In how many years the meters were first used.
      required:
      - extension_years
      - initial_years
    Me:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: The `actor_id` of this user's audit entries.
        username:
          type: string
        full_name:
          type: string
        authority:
          allOf:
          - $ref: '#/components/schemas/Authority'
          nullable: true
        roles:
          type: array
          items:
            type: string
        time_zone:
          type: string
          description: The service's, in which bare dates are read.
        token_is_read_only:
          type: boolean
          description: If so, it can change nothing.
      required:
      - authority
      - full_name
      - id
      - roles
      - time_zone
      - token_is_read_only
      - username
    Meter:
      type: object
      properties:
        identifier:
          type: string
        manufacturer:
          type: string
        model:
          type: string
        status:
          type: string
        valid_until:
          type: string
          format: date
          nullable: true
        history:
          type: array
          items:
            $ref: '#/components/schemas/Stay'
          description: Newest first.
      required:
      - history
      - identifier
      - manufacturer
      - model
      - status
      - valid_until
    MeterPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Meter'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    NewCampaignFileRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: Unique in your authority.
          maxLength: 100
        scheme:
          type: string
          minLength: 1
          description: The name of a scheme in force.
          maxLength: 100
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        sheet:
          type: string
          minLength: 1
          description: If a workbook has several.
          maxLength: 200
        encoding:
          type: string
          minLength: 1
          description: If it is in doubt, such as windows-1250.
          maxLength: 50
        column:
          type: string
          minLength: 1
          description: Its header, or its position from 1.
          maxLength: 200
        hidden_rows:
          allOf:
          - $ref: '#/components/schemas/ReadOrSkip'
          description: |-
            For rows that are hidden or filtered out.

            * `read` - read
            * `skip` - skip
        odd_rows:
          allOf:
          - $ref: '#/components/schemas/ReadOrSkip'
          description: |-
            For identifiers that are unlike the others.

            * `read` - read
            * `skip` - skip
        lot_column:
          type: string
          minLength: 1
          description: Its header, or its position from 1.
          maxLength: 200
        owner_column:
          type: string
          minLength: 1
          description: Its header, its position from 1, or "none".
          maxLength: 200
        manufacturer_column:
          type: string
          minLength: 1
          description: Its header, its position from 1, or "none".
          maxLength: 200
        model_column:
          type: string
          minLength: 1
          description: Its header, its position from 1, or "none".
          maxLength: 200
        year_column:
          type: string
          minLength: 1
          description: Its header, its position from 1, or "none".
          maxLength: 200
        file:
          type: string
          format: binary
          description: A list of meters with a column for their lot.
        expiring_in:
          type: integer
          maximum: 2200
          minimum: 1900
          description: A year. What remains of each such lot becomes a new lot.
      required:
      - name
      - scheme
    NewCampaignRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: Unique in your authority.
          maxLength: 100
        scheme:
          type: string
          minLength: 1
          description: The name of a scheme in force.
          maxLength: 100
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        lots:
          type: array
          items:
            type: string
            format: uuid
          description: Existing lots.
          maxItems: 5000
        expiring_in:
          type: integer
          maximum: 2200
          minimum: 1900
          description: A year. What remains of each such lot becomes a new lot.
      required:
      - name
      - scheme
    NewCorrectionRequest:
      type: object
      properties:
        tested:
          type: integer
          maximum: 10000000
          minimum: 0
          description: 'For a lot that was not drawn here: the total of all its stages
            so far.'
        nonconforming:
          type: integer
          maximum: 10000000
          minimum: 0
          description: Of those, nonconforming.
        items:
          type: array
          items:
            $ref: '#/components/schemas/CorrectedItemRequest'
        reason:
          type: string
          minLength: 1
          description: It becomes part of the record.
          maxLength: 2000
        valid_until:
          type: string
          format: date
          nullable: true
          description: null removes the date.
        tested_on:
          type: string
          format: date
        stage:
          type: integer
          maximum: 7
          minimum: 1
          description: Whose totals the counts are, if not the last's.
      required:
      - reason
    NewLotRequest:
      type: object
      properties:
        reference:
          type: string
          minLength: 1
          description: Unique in the authority.
          maxLength: 100
        lot_size:
          type: integer
          maximum: 10000000
          minimum: 2
          description: May be left to the list of items.
        official_number:
          type: string
          maxLength: 100
        owner:
          type: string
          maxLength: 200
        instrument:
          type: string
          maxLength: 200
        manufacturer:
          type: string
          maxLength: 200
        model:
          type: string
          maxLength: 200
        first_year:
          type: integer
          maximum: 2200
          minimum: 1900
        last_year:
          type: integer
          maximum: 2200
          minimum: 1900
        previous_lot:
          type: string
          format: uuid
          description: An accepted lot whose remaining items to take.
      required:
      - reference
    NewSchemeRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        max_stages:
          type: integer
          maximum: 7
          minimum: 1
          description: Without it, only plans of one stage are given.
        quality_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The nonconforming share of a good lot. It ranks safe plans,
            and never makes one safe. Give a number from 0 to 100, with up to four
            decimals.
        test_cost:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What it costs to remove and test an item, if replacing one
            costs 1. By default 1. Give a number from 0.01 to 10,000, with up to four
            decimals.
        name:
          type: string
          minLength: 1
          description: A name in use makes a new version.
          maxLength: 100
        instrument:
          type: string
          description: Kind of instrument.
          maxLength: 200
        source:
          type: string
          description: The rule that the scheme follows.
          maxLength: 2000
        table:
          type: string
          minLength: 1
          description: A table's name, in place of a criterion.
          maxLength: 100
        spares:
          oneOf:
          - type: integer
            minimum: 0
          - type: array
            items:
              type: object
              properties:
                last:
                  type: integer
                spares:
                  type: integer
              required:
              - last
              - spares
          description: A number, or a list by lot size.
        max_replacements_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          nullable: true
          description: Of a stage's sample, rounded up. Without it, there is no cap.
            Give a number from 0 to 100, with up to four decimals.
        uncapped_reasons:
          type: array
          items:
            $ref: '#/components/schemas/ReplacementReason'
          description: Replacements for these reasons do not count towards that share.
          maxItems: 4
        test_points:
          type: array
          items:
            $ref: '#/components/schemas/TestPointRequest'
          maxItems: 12
        same_sign_rule:
          type: boolean
        extensions:
          type: array
          items:
            $ref: '#/components/schemas/ExtensionRequest'
          maxItems: 8
      required:
      - name
    Newcomer:
      type: object
      properties:
        reference:
          type: string
        lot_size:
          type: integer
          nullable: true
        description:
          type: object
          additionalProperties: {}
        errors:
          type: array
          items:
            $ref: '#/components/schemas/LotError'
        warnings:
          type: array
          items:
            type: string
      required:
      - description
      - errors
      - lot_size
      - reference
      - warnings
    Offer:
      type: object
      description: The sizes and the acceptance number are those of the first stage.
      properties:
        notation:
          type: string
          description: (n, Ac) fixes the sample; [m, Ac] the remainder.
        sample_size:
          type: integer
          description: 'Test exactly this many: no fewer, no more.'
        acceptance_number:
          type: integer
          nullable: true
          description: null only for a plan in stages whose first cannot accept.
        remaining_size:
          type: integer
        consumer_risk:
          type: number
          format: double
          description: From 0 to 1, at Ac in the worst stage.
        table:
          $ref: '#/components/schemas/TableIdentity'
        within_limit:
          type: boolean
        stages:
          type: array
          items:
            $ref: '#/components/schemas/PlanStage'
        scheme:
          $ref: '#/components/schemas/TableIdentity'
        prescribed_by:
          type: string
          description: Under a scheme; may be empty.
        nearest_safe_plan:
          type: string
          nullable: true
          description: If this one is above the limit.
        acceptance_probability:
          type: number
          format: double
          description: 'With quality_percent: the chance that such a lot is accepted.'
        expected_sample_size:
          type: number
          format: double
          description: 'With quality_percent: the items tested, on average.'
        expected_loss:
          type: number
          format: double
          description: 'With quality_percent: the items removed or rejected, on average.'
        whole_lot_risk:
          type: number
          format: double
          description: 'With quality_percent: the chance of accepting a whole lot
            at the limiting quality.'
      required:
      - acceptance_number
      - consumer_risk
      - notation
      - remaining_size
      - sample_size
      - stages
      - table
      - within_limit
    Outcome:
      type: object
      properties:
        state:
          type: string
        verdict:
          type: string
          nullable: true
          description: accepted or rejected; null while results are outstanding.
        tested:
          type: integer
        nonconforming:
          type: integer
        stage:
          type: integer
          description: The stage that gave the verdict, or else the last one reached.
        next_step:
          type: string
          nullable: true
          description: draw or results
        outstanding:
          type: integer
          description: Results still needed before the next step.
        consumer_risk:
          type: number
          format: double
          nullable: true
          description: Given these results.
        valid_until:
          type: string
          format: date
          nullable: true
        extension_years:
          type: integer
          nullable: true
          description: That a scheme grants.
        receipt:
          allOf:
          - $ref: '#/components/schemas/Receipt'
          nullable: true
          description: null in a dry run.
        warnings:
          type: array
          items:
            type: string
        dry_run:
          type: boolean
        layout:
          allOf:
          - $ref: '#/components/schemas/Layout'
          nullable: true
        reading:
          allOf:
          - $ref: '#/components/schemas/Reading'
          nullable: true
      required:
      - consumer_risk
      - dry_run
      - extension_years
      - layout
      - next_step
      - nonconforming
      - outstanding
      - reading
      - receipt
      - stage
      - state
      - tested
      - valid_until
      - verdict
      - warnings
    PatchedDescriptionRequest:
      type: object
      properties:
        reference:
          type: string
          minLength: 1
          description: Unique in the authority.
          maxLength: 100
        official_number:
          type: string
          maxLength: 100
        owner:
          type: string
          maxLength: 200
        instrument:
          type: string
          maxLength: 200
        manufacturer:
          type: string
          maxLength: 200
        model:
          type: string
          maxLength: 200
        first_year:
          type: integer
          maximum: 2200
          minimum: 1900
          nullable: true
        last_year:
          type: integer
          maximum: 2200
          minimum: 1900
          nullable: true
    Plan:
      type: object
      description: The sizes and the acceptance number are those of the first stage.
      properties:
        lq_percent:
          type: string
        risk_limit_percent:
          type: string
        prior_a:
          type: string
        prior_b:
          type: string
        notation:
          type: string
          description: (n, Ac) fixes the sample; [m, Ac] the remainder.
        sample_size:
          type: integer
          description: 'Test exactly this many: no fewer, no more.'
        acceptance_number:
          type: integer
          nullable: true
          description: null only for a plan in stages whose first cannot accept.
        remaining_size:
          type: integer
        consumer_risk:
          type: number
          format: double
          description: From 0 to 1, at Ac in the worst stage.
        table:
          $ref: '#/components/schemas/TableIdentity'
        within_limit:
          type: boolean
        stages:
          type: array
          items:
            $ref: '#/components/schemas/PlanStage'
        scheme:
          $ref: '#/components/schemas/TableIdentity'
        prescribed_by:
          type: string
          description: Under a scheme; may be empty.
        nearest_safe_plan:
          type: string
          nullable: true
          description: If this one is above the limit.
        acceptance_probability:
          type: number
          format: double
          description: 'With quality_percent: the chance that such a lot is accepted.'
        expected_sample_size:
          type: number
          format: double
          description: 'With quality_percent: the items tested, on average.'
        expected_loss:
          type: number
          format: double
          description: 'With quality_percent: the items removed or rejected, on average.'
        whole_lot_risk:
          type: number
          format: double
          description: 'With quality_percent: the chance of accepting a whole lot
            at the limiting quality.'
        lot_size:
          type: integer
        spares:
          type: integer
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/Offer'
      required:
      - acceptance_number
      - alternatives
      - consumer_risk
      - lot_size
      - lq_percent
      - notation
      - prior_a
      - prior_b
      - remaining_size
      - risk_limit_percent
      - sample_size
      - spares
      - stages
      - table
      - within_limit
    PlanChoiceRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        max_stages:
          type: integer
          maximum: 7
          minimum: 1
          description: Without it, only plans of one stage are given.
        quality_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The nonconforming share of a good lot. It ranks safe plans,
            and never makes one safe. Give a number from 0 to 100, with up to four
            decimals.
        test_cost:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What it costs to remove and test an item, if replacing one
            costs 1. By default 1. Give a number from 0.01 to 10,000, with up to four
            decimals.
        spares:
          type: integer
          maximum: 10000000
          minimum: 0
          default: 0
          description: Drawn as stand-ins. They leave the lot whether used or not.
        acceptance_number:
          type: integer
          maximum: 100
          minimum: 0
          description: How many tested items may fail.
        table:
          type: string
          minLength: 1
          description: A table's name.
          maxLength: 100
        scheme:
          type: string
          minLength: 1
          description: A scheme's name, in place of all other choices.
          maxLength: 100
    PlanOfLot:
      type: object
      description: The sizes and the acceptance number are those of the first stage.
      properties:
        lq_percent:
          type: string
        risk_limit_percent:
          type: string
        prior_a:
          type: string
        prior_b:
          type: string
        notation:
          type: string
          description: (n, Ac) fixes the sample; [m, Ac] the remainder.
        sample_size:
          type: integer
          description: 'Test exactly this many: no fewer, no more.'
        acceptance_number:
          type: integer
          nullable: true
          description: null only for a plan in stages whose first cannot accept.
        remaining_size:
          type: integer
        consumer_risk:
          type: number
          format: double
          description: From 0 to 1, at Ac in the worst stage.
        table:
          $ref: '#/components/schemas/TableIdentity'
        within_limit:
          type: boolean
        stages:
          type: array
          items:
            $ref: '#/components/schemas/PlanStage'
        scheme:
          $ref: '#/components/schemas/TableIdentity'
        prescribed_by:
          type: string
          description: Under a scheme; may be empty.
        nearest_safe_plan:
          type: string
          nullable: true
          description: If this one is above the limit.
        acceptance_probability:
          type: number
          format: double
          description: 'With quality_percent: the chance that such a lot is accepted.'
        expected_sample_size:
          type: number
          format: double
          description: 'With quality_percent: the items tested, on average.'
        expected_loss:
          type: number
          format: double
          description: 'With quality_percent: the items removed or rejected, on average.'
        whole_lot_risk:
          type: number
          format: double
          description: 'With quality_percent: the chance of accepting a whole lot
            at the limiting quality.'
        lot_size:
          type: integer
        spares:
          type: integer
        table_state:
          type: string
          description: The table's state now.
        approved_by:
          type: string
        approved_at:
          type: string
          format: date-time
        applied_by:
          type: string
        applied_at:
          type: string
          format: date-time
        seed_hashes:
          type: array
          items:
            type: string
          description: Of each stage's server seed, if there is a list.
        receipt:
          $ref: '#/components/schemas/Receipt'
      required:
      - acceptance_number
      - applied_at
      - applied_by
      - approved_at
      - approved_by
      - consumer_risk
      - lot_size
      - lq_percent
      - notation
      - prior_a
      - prior_b
      - receipt
      - remaining_size
      - risk_limit_percent
      - sample_size
      - seed_hashes
      - spares
      - stages
      - table
      - table_state
      - within_limit
    PlanOrError:
      oneOf:
      - $ref: '#/components/schemas/Plan'
      - $ref: '#/components/schemas/Error'
    PlanQueryRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        max_stages:
          type: integer
          maximum: 7
          minimum: 1
          description: Without it, only plans of one stage are given.
        quality_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The nonconforming share of a good lot. It ranks safe plans,
            and never makes one safe. Give a number from 0 to 100, with up to four
            decimals.
        test_cost:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What it costs to remove and test an item, if replacing one
            costs 1. By default 1. Give a number from 0.01 to 10,000, with up to four
            decimals.
        spares:
          type: integer
          maximum: 10000000
          minimum: 0
          default: 0
          description: Drawn as stand-ins. They leave the lot whether used or not.
        acceptance_number:
          type: integer
          maximum: 100
          minimum: 0
          description: How many tested items may fail.
        table:
          type: string
          minLength: 1
          description: A table's name.
          maxLength: 100
        scheme:
          type: string
          minLength: 1
          description: A scheme's name, in place of all other choices.
          maxLength: 100
        lot_size:
          type: integer
          maximum: 10000000
          minimum: 2
          description: Lot size.
        as_of:
          type: string
          minLength: 1
          description: Answer from the catalogue as it stood up to this time, or to
            the end of this date.
          maxLength: 40
        time_zone:
          type: string
          minLength: 1
          description: For dates and times without an offset, such as Europe/Berlin.
            The default is the service's zone, which `me/` states.
          maxLength: 60
      required:
      - lot_size
    PlanStage:
      type: object
      description: All but `spares` count the earlier stages too.
      properties:
        sample_size:
          type: integer
        spares:
          type: integer
        acceptance_number:
          type: integer
          nullable: true
          description: 'null: cannot accept.'
        rejection_number:
          type: integer
        remaining_size:
          type: integer
        consumer_risk:
          type: number
          format: double
          nullable: true
      required:
      - acceptance_number
      - consumer_risk
      - rejection_number
      - remaining_size
      - sample_size
      - spares
    PriorQuestionRequest:
      type: object
      properties:
        tested:
          type: integer
          maximum: 999999
          minimum: 1
          description: The size of the earlier sample.
        nonconforming:
          type: integer
          maximum: 10000000
          minimum: 0
        weight:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What each item counts today; by default 1. Give a number from
            0 to 1, with up to four decimals.
      required:
      - nonconforming
      - tested
    Problem:
      type: object
      properties:
        code:
          type: string
          description: Stable, for programs.
        detail:
          type: string
          description: For people.
        attr:
          type: string
          nullable: true
          description: The field at fault, if there is one.
      required:
      - attr
      - code
      - detail
    ProposalPreview:
      type: object
      properties:
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RowInput'
        layout:
          allOf:
          - $ref: '#/components/schemas/Layout'
          nullable: true
        reading:
          allOf:
          - $ref: '#/components/schemas/Reading'
          nullable: true
        warnings:
          type: array
          items:
            type: string
      required:
      - layout
      - reading
      - rows
      - warnings
    ProposalRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        name:
          type: string
          minLength: 1
          description: A name in use makes a new version.
          maxLength: 100
        prescribed_by:
          type: string
          minLength: 1
          description: The rule that lays these plans down. Such a table may be approved
            in spite of violations, and answers only through a scheme.
          maxLength: 500
        quality_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The nonconforming share of a good lot. It ranks safe plans,
            and never makes one safe. Give a number from 0 to 100, with up to four
            decimals.
        max_stages:
          type: integer
          maximum: 2
          minimum: 1
          description: 2 allows a second sample.
        test_cost:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What it costs to remove and test an item, if replacing one
            costs 1. By default 1. Give a number from 0.01 to 10,000, with up to four
            decimals.
        acceptance_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: A lot of the expected quality must pass at least this often.
            Give a number from 50 to 99.99, with up to four decimals.
        whole_lot_risk_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: With an expected quality, a lot at the limiting quality may
            pass at most this often. By default the risk limit applies, and 100 lifts
            it. Give a number from 0.01 to 100, with up to four decimals.
        first:
          type: integer
          maximum: 2000000
          minimum: 2
          description: First lot size.
        last:
          type: integer
          maximum: 2000000
          minimum: 2
          description: Last lot size.
        max_rows:
          type: integer
          maximum: 1000
          minimum: 1
          description: More rows waste fewer items. With no other limit, a table has
            up to 20.
        max_excess:
          type: integer
          maximum: 10000000
          minimum: 0
          description: The most items that any lot may test beyond its minimal plan.
            With 0, every lot size gets its minimal plan.
        row_starts:
          type: array
          items:
            type: integer
            maximum: 2000000
            minimum: 2
        min_remaining:
          type: integer
          maximum: 10000000
          minimum: 1
          description: No plan leaves fewer items than this.
        acceptance_number:
          type: integer
          maximum: 100
          minimum: 0
          description: How many tested items may fail.
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RowInputRequest'
      required:
      - lq_percent
      - name
    ProposedTable:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          readOnly: true
        version:
          type: integer
          readOnly: true
        state:
          allOf:
          - $ref: '#/components/schemas/TableState'
          readOnly: true
          default: queued
        digest:
          type: string
          readOnly: true
          nullable: true
          description: null until there is one.
        prescribed_by:
          type: string
          readOnly: true
          description: The rule that lays these plans down. Empty for an ordinary
            table.
        lq_percent:
          type: string
          readOnly: true
        risk_limit_percent:
          type: string
          readOnly: true
        prior_a:
          type: string
          readOnly: true
        prior_b:
          type: string
          readOnly: true
        first:
          type: integer
          readOnly: true
          title: First lot size
        last:
          type: integer
          readOnly: true
          title: Last lot size
        options:
          readOnly: true
          nullable: true
          description: For `tabulate`; null if rows were supplied.
        proposed_by:
          type: string
        proposed_at:
          type: string
          format: date-time
          readOnly: true
        progress:
          type: number
          format: double
          readOnly: true
        failure:
          type: string
          readOnly: true
          description: Why the job failed, or empty.
        engine_version:
          type: string
          readOnly: true
        check:
          allOf:
          - $ref: '#/components/schemas/TableCheck'
          nullable: true
        reviewed_by:
          type: string
          nullable: true
        review_reason:
          type: string
          readOnly: true
        approved_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        ended_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          description: When superseded or withdrawn.
        withdrawal_reason:
          type: string
          readOnly: true
        warnings:
          type: array
          items:
            type: string
      required:
      - approved_at
      - check
      - digest
      - ended_at
      - engine_version
      - failure
      - first
      - id
      - last
      - lq_percent
      - name
      - options
      - prescribed_by
      - prior_a
      - prior_b
      - progress
      - proposed_at
      - proposed_by
      - review_reason
      - reviewed_by
      - risk_limit_percent
      - state
      - version
      - warnings
      - withdrawal_reason
    ReadOrSkip:
      enum:
      - read
      - skip
      type: string
      description: |-
        * `read` - read
        * `skip` - skip
    Reading:
      type: object
      description: What was taken from a file, and what was not. Rows and columns
        count from 1.
      properties:
        header_rows:
          type: array
          items:
            type: integer
        columns:
          type: array
          items:
            $ref: '#/components/schemas/UsedColumn'
        count:
          type: integer
          description: Items, or the rows of a table.
        nonconforming:
          type: integer
          nullable: true
          description: Only for results.
        shapes:
          type: array
          items:
            $ref: '#/components/schemas/Shape'
          description: The ten commonest among the identifiers.
        first:
          type: array
          items:
            type: string
          description: Up to five.
        last:
          type: array
          items:
            type: string
          description: Up to five.
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/SkippedRows'
      required:
      - columns
      - count
      - first
      - header_rows
      - last
      - nonconforming
      - shapes
      - skipped
    ReasonRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: It becomes part of the record.
          maxLength: 2000
      required:
      - reason
    Receipt:
      type: object
      description: 'Names an audit entry. Keep it: `plancatalog verify --receipt`
        holds evidence against it.'
      properties:
        log:
          type: string
        sequence:
          type: integer
        hash:
          type: string
      required:
      - hash
      - log
      - sequence
    RegisteredLot:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        reference:
          type: string
          readOnly: true
        state:
          allOf:
          - $ref: '#/components/schemas/LotState'
          readOnly: true
        official_number:
          type: string
          readOnly: true
        owner:
          type: string
          readOnly: true
        instrument:
          type: string
          readOnly: true
          title: Kind of instrument
        manufacturer:
          type: string
          readOnly: true
        model:
          type: string
          readOnly: true
        first_year:
          type: integer
          readOnly: true
          nullable: true
        last_year:
          type: integer
          readOnly: true
          nullable: true
        registered_at:
          type: string
          format: date-time
          readOnly: true
        lot_size:
          type: integer
          nullable: true
        items_digest:
          type: string
          readOnly: true
          nullable: true
          description: null until there is one.
        previous_lot:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        redraw_of:
          type: array
          items:
            type: string
            format: uuid
          readOnly: true
          description: Other lots that had a sample of these items, and no acceptance.
        plan:
          allOf:
          - $ref: '#/components/schemas/PlanOfLot'
          nullable: true
          readOnly: true
        tested:
          type: integer
          readOnly: true
        nonconforming:
          type: integer
          readOnly: true
        stage_counts:
          type: array
          items:
            $ref: '#/components/schemas/Counts'
          description: Each stage's own, as far as reached.
        verdict:
          type: string
          nullable: true
        consumer_risk:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: Given the results, once decided.
        tested_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: The day of the last test, if it is known.
        extension_years:
          type: integer
          nullable: true
        valid_until:
          type: string
          format: date
          readOnly: true
          nullable: true
        closed_at:
          type: string
          format: date-time
          nullable: true
        closing_reason:
          type: string
          readOnly: true
        receipt:
          allOf:
          - $ref: '#/components/schemas/Receipt'
          nullable: true
        cautions:
          type: array
          items:
            $ref: '#/components/schemas/Caution'
          description: Where the verdict is weaker than it looks.
        next_step:
          type: string
          nullable: true
          description: 'items, plan, draw or results: what leads on to a verdict.'
          readOnly: true
        possible_steps:
          type: array
          items:
            type: string
          description: The routes of the lot that its state allows, with description
            and next_period.
          readOnly: true
        warnings:
          type: array
          items:
            type: string
      required:
      - cautions
      - closed_at
      - closing_reason
      - consumer_risk
      - extension_years
      - first_year
      - id
      - instrument
      - items_digest
      - last_year
      - lot_size
      - manufacturer
      - model
      - next_step
      - nonconforming
      - official_number
      - owner
      - plan
      - possible_steps
      - previous_lot
      - receipt
      - redraw_of
      - reference
      - registered_at
      - stage_counts
      - state
      - tested
      - tested_on
      - valid_until
      - verdict
      - warnings
    Replacement:
      type: object
      properties:
        identifier:
          type: string
        replacement:
          type: string
          description: The next spare in drawn order.
        reason:
          type: string
        note:
          type: string
      required:
      - identifier
      - note
      - reason
      - replacement
    ReplacementInputRequest:
      type: object
      properties:
        identifier:
          type: string
          minLength: 1
          maxLength: 200
        reason:
          $ref: '#/components/schemas/ReplacementReason'
        note:
          type: string
          minLength: 1
          description: It becomes part of the record.
          maxLength: 2000
      required:
      - identifier
      - note
      - reason
    ReplacementReason:
      enum:
      - damaged
      - seal_broken
      - not_found
      - inaccessible
      type: string
      description: |-
        * `damaged` - damaged
        * `seal_broken` - seal_broken
        * `not_found` - not_found
        * `inaccessible` - inaccessible
    ResultFileRequest:
      type: object
      properties:
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        sheet:
          type: string
          minLength: 1
          description: If a workbook has several.
          maxLength: 200
        encoding:
          type: string
          minLength: 1
          description: If it is in doubt, such as windows-1250.
          maxLength: 50
        column:
          type: string
          minLength: 1
          description: Its header, or its position from 1.
          maxLength: 200
        result_column:
          type: string
          minLength: 1
          description: Its header, or its position from 1. With 2,3,4, a meter must
            pass in each.
          maxLength: 200
        conforming_value:
          type: string
          minLength: 1
          description: If the file has 0 and 1, which one conforms.
          maxLength: 100
        error_column:
          type: string
          minLength: 1
          description: Their positions from 1, as in 2,4,6, in the order of the scheme's
            test points.
          maxLength: 200
        values:
          allOf:
          - $ref: '#/components/schemas/ValuesEnum'
          description: |-
            Whether the values are errors, such as −0.3, or registration, such as 99.7.

            * `error` - error
            * `registration` - registration
        valid_until:
          type: string
          format: date
          description: Recorded on acceptance.
        tested_on:
          type: string
          format: date
          description: Under a scheme, today by default, until the year of the draw
            ends.
        file:
          type: string
          format: binary
          description: Results for all or part of the sample.
      required:
      - file
    ResultsRequest:
      type: object
      properties:
        tested:
          type: integer
          maximum: 10000000
          minimum: 0
          description: 'For a lot that was not drawn here: the total of all its stages
            so far.'
        nonconforming:
          type: integer
          maximum: 10000000
          minimum: 0
          description: Of those, nonconforming.
        items:
          type: array
          items:
            $ref: '#/components/schemas/ItemResultRequest'
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        valid_until:
          type: string
          format: date
          description: Recorded on acceptance.
        tested_on:
          type: string
          format: date
          description: Under a scheme, today by default, until the year of the draw
            ends.
    Risk:
      type: object
      properties:
        approved:
          type: boolean
          description: 'Always false: nobody has approved this.'
        engine_version:
          type: string
        consumer_risk:
          type: number
          format: double
          description: That the remaining lot is bad.
        within_limit:
          type: boolean
        remaining_size:
          type: integer
        whole_lot_risk:
          type: number
          format: double
          nullable: true
          description: ISO 2859-2's consumer's risk with Ac = nonconforming, if that
            is a plan.
      required:
      - approved
      - consumer_risk
      - engine_version
      - remaining_size
      - whole_lot_risk
      - within_limit
    RiskQuestionRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        lot_size:
          type: integer
          maximum: 10000000
          minimum: 2
        sample_size:
          type: integer
          maximum: 10000000
          minimum: 1
        nonconforming:
          type: integer
          maximum: 10000000
          minimum: 0
          default: 0
        spares:
          type: integer
          maximum: 10000000
          minimum: 0
          default: 0
      required:
      - lot_size
      - lq_percent
      - sample_size
    Row:
      type: object
      properties:
        first:
          type: integer
          readOnly: true
        last:
          type: integer
          readOnly: true
        plan:
          type: string
          readOnly: true
        violations:
          type: integer
          readOnly: true
          nullable: true
        worst_risk:
          type: number
          format: double
          readOnly: true
          nullable: true
        worst_lot_size:
          type: integer
          readOnly: true
          nullable: true
        max_excess:
          type: integer
          readOnly: true
          nullable: true
        total_excess:
          type: integer
          readOnly: true
          nullable: true
        worst_stage:
          type: integer
          readOnly: true
          nullable: true
        stage_risks:
          type: array
          items:
            type: number
            format: double
            nullable: true
          readOnly: true
          nullable: true
          description: The worst risk of each stage; null for one that cannot accept.
        worst_whole_lot_risk:
          type: number
          format: double
          readOnly: true
          nullable: true
        worst_whole_lot_size:
          type: integer
          readOnly: true
          nullable: true
      required:
      - first
      - last
      - max_excess
      - plan
      - stage_risks
      - total_excess
      - violations
      - worst_lot_size
      - worst_risk
      - worst_stage
      - worst_whole_lot_risk
      - worst_whole_lot_size
    RowInput:
      type: object
      properties:
        first:
          type: integer
          maximum: 2000000
          minimum: 2
          description: First lot size.
        last:
          type: integer
          maximum: 2000000
          minimum: 2
          description: Last lot size.
        plan:
          type: string
          description: (n, Ac), [m, Ac], or stages such as (31, 0/5) (113, 4/5).
          maxLength: 200
      required:
      - first
      - last
      - plan
    RowInputRequest:
      type: object
      properties:
        first:
          type: integer
          maximum: 2000000
          minimum: 2
          description: First lot size.
        last:
          type: integer
          maximum: 2000000
          minimum: 2
          description: Last lot size.
        plan:
          type: string
          minLength: 1
          description: (n, Ac), [m, Ac], or stages such as (31, 0/5) (113, 4/5).
          maxLength: 200
      required:
      - first
      - last
      - plan
    RowMargin:
      type: object
      properties:
        first:
          type: integer
        last:
          type: integer
        plan:
          type: string
        greatest_a:
          type: string
          nullable: true
          description: null if the row fails already.
        least_b:
          type: string
          nullable: true
      required:
      - first
      - greatest_a
      - last
      - least_b
      - plan
    RowPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Row'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    Scheme:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        version:
          type: integer
        state:
          type: string
          description: proposed, rejected, approved, superseded or withdrawn
        digest:
          type: string
        proposed_by:
          type: string
        proposed_at:
          type: string
          format: date-time
        reviewed_by:
          type: string
          nullable: true
        approved_at:
          type: string
          format: date-time
          nullable: true
        ended_at:
          type: string
          format: date-time
          nullable: true
        instrument:
          type: string
        source:
          type: string
        table:
          type: string
        lq_percent:
          type: string
        risk_limit_percent:
          type: string
        prior_a:
          type: string
        prior_b:
          type: string
        quality_percent:
          type: string
        max_stages:
          type: integer
        test_cost:
          type: string
        spares:
          oneOf:
          - type: integer
            minimum: 0
          - type: array
            items:
              type: object
              properties:
                last:
                  type: integer
                spares:
                  type: integer
              required:
              - last
              - spares
        max_replacements_percent:
          type: string
          nullable: true
        uncapped_reasons:
          type: array
          items:
            type: string
        test_points:
          type: array
          items:
            type: object
            additionalProperties: {}
        same_sign_rule:
          type: boolean
        extensions:
          type: array
          items:
            type: object
            additionalProperties: {}
      required:
      - approved_at
      - digest
      - ended_at
      - id
      - name
      - proposed_at
      - proposed_by
      - reviewed_by
      - state
      - version
    SchemeDecisionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: It becomes part of the record.
          maxLength: 2000
        digest:
          type: string
          minLength: 1
          description: If given, it must be the scheme's.
          maxLength: 64
      required:
      - reason
    SchemePage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Scheme'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    Sensitivity:
      type: object
      properties:
        approved:
          type: boolean
          description: 'Always false: nobody has approved this.'
        engine_version:
          type: string
        least_lot_size:
          type: integer
          nullable: true
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RowMargin'
      required:
      - approved
      - engine_version
    SensitivityQuestionRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        remaining_size:
          type: integer
          maximum: 10000000
          minimum: 1
          description: The m of a plan [m, Ac].
        acceptance_number:
          type: integer
          maximum: 100
          minimum: 0
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RowInputRequest'
          maxItems: 1000
      required:
      - lq_percent
    Shape:
      type: object
      properties:
        pattern:
          type: string
          description: 9 is a digit, A a letter, and X either.
        count:
          type: integer
        example:
          type: string
      required:
      - count
      - example
      - pattern
    Signature:
      type: object
      properties:
        algorithm:
          type: string
        key_id:
          type: string
        public_key:
          type: string
          description: 32 bytes in hex.
        value:
          type: string
      required:
      - algorithm
      - key_id
      - public_key
      - value
    SkippedRows:
      type: object
      properties:
        reason:
          type: string
          description: One of above_header, blank, ruling, repeated_header, merged,
            total, hidden, struck_out, odd, not_in_sample, no_result, no_plan.
        message:
          type: string
        count:
          type: integer
        first_rows:
          type: array
          items:
            type: integer
          description: Up to ten.
      required:
      - count
      - first_rows
      - message
      - reason
    Statistics:
      type: object
      properties:
        year:
          type: integer
        instrument:
          type: string
        manufacturer:
          type: string
        model:
          type: string
        owner:
          type: string
        lots_accepted:
          type: integer
        lots_rejected:
          type: integer
        lots_incomplete:
          type: integer
        items_tested:
          type: integer
        items_nonconforming:
          type: integer
        lots_beyond_first_stage:
          type: integer
        lots_stopped_early:
          type: integer
          description: Their tests ended within a stage, so they weigh less in failure_rate.
        lots_at_wider_limits:
          type: integer
          description: Counted against a shorter extension's limits, which lowers
            failure_rate.
        rejection_rate:
          type: number
          format: double
          nullable: true
          description: Of the accepted and rejected lots; null if there is none.
        rejection_rate_low:
          type: number
          format: double
          nullable: true
          description: The lower end of its two-sided 95 % Clopper–Pearson interval.
        rejection_rate_high:
          type: number
          format: double
          nullable: true
          description: The upper end of its two-sided 95 % Clopper–Pearson interval.
        failure_rate:
          type: number
          format: double
          nullable: true
          description: items_nonconforming / items_tested; null if none was tested.
        failure_rate_low:
          type: number
          format: double
          nullable: true
          description: The lower end of its two-sided 95 % Clopper–Pearson interval.
        failure_rate_high:
          type: number
          format: double
          nullable: true
          description: The upper end of its two-sided 95 % Clopper–Pearson interval.
      required:
      - failure_rate
      - failure_rate_high
      - failure_rate_low
      - items_nonconforming
      - items_tested
      - lots_accepted
      - lots_at_wider_limits
      - lots_beyond_first_stage
      - lots_incomplete
      - lots_rejected
      - lots_stopped_early
      - rejection_rate
      - rejection_rate_high
      - rejection_rate_low
    StatisticsPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Statistics'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    Stay:
      type: object
      properties:
        lot:
          $ref: '#/components/schemas/Lot'
        role:
          type: string
          nullable: true
          description: sample, spare, replaced or remaining; null without a draw.
        stage:
          type: integer
          nullable: true
        conforming:
          type: boolean
          nullable: true
        status:
          type: string
      required:
      - conforming
      - lot
      - role
      - stage
      - status
    Table:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          readOnly: true
        version:
          type: integer
          readOnly: true
        state:
          allOf:
          - $ref: '#/components/schemas/TableState'
          readOnly: true
          default: queued
        digest:
          type: string
          readOnly: true
          nullable: true
          description: null until there is one.
        prescribed_by:
          type: string
          readOnly: true
          description: The rule that lays these plans down. Empty for an ordinary
            table.
        lq_percent:
          type: string
          readOnly: true
        risk_limit_percent:
          type: string
          readOnly: true
        prior_a:
          type: string
          readOnly: true
        prior_b:
          type: string
          readOnly: true
        first:
          type: integer
          readOnly: true
          title: First lot size
        last:
          type: integer
          readOnly: true
          title: Last lot size
        options:
          readOnly: true
          nullable: true
          description: For `tabulate`; null if rows were supplied.
        proposed_by:
          type: string
        proposed_at:
          type: string
          format: date-time
          readOnly: true
        progress:
          type: number
          format: double
          readOnly: true
        failure:
          type: string
          readOnly: true
          description: Why the job failed, or empty.
        engine_version:
          type: string
          readOnly: true
        check:
          allOf:
          - $ref: '#/components/schemas/TableCheck'
          nullable: true
        reviewed_by:
          type: string
          nullable: true
        review_reason:
          type: string
          readOnly: true
        approved_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        ended_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          description: When superseded or withdrawn.
        withdrawal_reason:
          type: string
          readOnly: true
      required:
      - approved_at
      - check
      - digest
      - ended_at
      - engine_version
      - failure
      - first
      - id
      - last
      - lq_percent
      - name
      - options
      - prescribed_by
      - prior_a
      - prior_b
      - progress
      - proposed_at
      - proposed_by
      - review_reason
      - reviewed_by
      - risk_limit_percent
      - state
      - version
      - withdrawal_reason
    TableCheck:
      type: object
      properties:
        lot_sizes:
          type: integer
          description: How many the rows cover.
        acceptance_numbers:
          type: array
          items:
            type: integer
          description: Those of each plan's last stage.
        max_stages:
          type: integer
        violations:
          type: integer
          description: How many of them break the limit.
        violation_ranges:
          type: array
          items:
            type: array
            items:
              type: integer
            maxItems: 2
            minItems: 2
          description: The first 200 ranges of lot sizes that break the limit.
        worst_risk:
          type: number
          format: double
          nullable: true
        worst_lot_size:
          type: integer
          nullable: true
        worst_stage:
          type: integer
          nullable: true
          description: That of worst_risk, from 1.
        worst_whole_lot_risk:
          type: number
          format: double
          nullable: true
          description: Above the limit, it is no violation.
        worst_whole_lot_size:
          type: integer
          nullable: true
        max_excess:
          type: integer
          nullable: true
        total_excess:
          type: integer
          nullable: true
        gaps:
          type: array
          items:
            type: array
            items:
              type: integer
            maxItems: 2
            minItems: 2
          description: Lot sizes from `first` to `last` that have no plan.
      required:
      - acceptance_numbers
      - gaps
      - lot_sizes
      - max_excess
      - max_stages
      - total_excess
      - violation_ranges
      - violations
      - worst_lot_size
      - worst_risk
      - worst_stage
      - worst_whole_lot_risk
      - worst_whole_lot_size
    TableFileRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        name:
          type: string
          minLength: 1
          description: A name in use makes a new version.
          maxLength: 100
        prescribed_by:
          type: string
          minLength: 1
          description: The rule that lays these plans down. Such a table may be approved
            in spite of violations, and answers only through a scheme.
          maxLength: 500
        dry_run:
          type: boolean
          description: Show the outcome; store nothing.
        sheet:
          type: string
          minLength: 1
          description: If a workbook has several.
          maxLength: 200
        encoding:
          type: string
          minLength: 1
          description: If it is in doubt, such as windows-1250.
          maxLength: 50
        file:
          type: string
          format: binary
          description: CSV, XLSX, XLS or ODS with the rows.
      required:
      - file
      - lq_percent
      - name
    TableIdentity:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        version:
          type: integer
        digest:
          type: string
      required:
      - digest
      - id
      - name
      - version
    TablePage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Table'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    TableQuestionRequest:
      type: object
      properties:
        lq_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The remaining lot is bad from this share of nonconforming items
            up. Give a number from 0.01 to 50, with up to four decimals.
        risk_limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '10'
          description: The most that the probability of a bad remaining lot may be
            on acceptance. Give a number from 0.01 to 40, with up to four decimals.
        prior_a:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: Prior a. Give a number from 0.001 to 1,000,000, with up to
            four decimals.
        prior_b:
          oneOf:
          - type: string
            format: decimal
          - type: number
          default: '1'
          description: With a = b = 1, every quality is taken as equally likely before
            the test. A greater b trusts the lot more, and a greater a less. Give
            a number from 0.001 to 1,000,000, with up to four decimals.
        quality_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: The nonconforming share of a good lot. It ranks safe plans,
            and never makes one safe. Give a number from 0 to 100, with up to four
            decimals.
        max_stages:
          type: integer
          maximum: 2
          minimum: 1
          description: 2 allows a second sample.
        test_cost:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: What it costs to remove and test an item, if replacing one
            costs 1. By default 1. Give a number from 0.01 to 10,000, with up to four
            decimals.
        acceptance_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: A lot of the expected quality must pass at least this often.
            Give a number from 50 to 99.99, with up to four decimals.
        whole_lot_risk_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: With an expected quality, a lot at the limiting quality may
            pass at most this often. By default the risk limit applies, and 100 lifts
            it. Give a number from 0.01 to 100, with up to four decimals.
        first:
          type: integer
          maximum: 2000000
          minimum: 2
        last:
          type: integer
          maximum: 2000000
          minimum: 2
        max_rows:
          type: integer
          maximum: 1000
          minimum: 1
          description: More rows waste fewer items. With no other limit, a table has
            up to 20.
        max_excess:
          type: integer
          maximum: 10000000
          minimum: 0
          description: The most items that any lot may test beyond its minimal plan.
            With 0, every lot size gets its minimal plan.
        row_starts:
          type: array
          items:
            type: integer
            maximum: 2000000
            minimum: 2
        min_remaining:
          type: integer
          maximum: 10000000
          minimum: 1
          description: No plan leaves fewer items than this.
        acceptance_number:
          type: integer
          maximum: 100
          minimum: 0
          description: How many tested items may fail.
      required:
      - first
      - last
      - lq_percent
    TableState:
      enum:
      - queued
      - computing
      - failed
      - ready
      - rejected
      - approved
      - superseded
      - withdrawn
      type: string
      description: |-
        * `queued` - Queued
        * `computing` - Computing
        * `failed` - Failed
        * `ready` - Ready
        * `rejected` - Rejected
        * `approved` - Approved
        * `superseded` - Superseded
        * `withdrawn` - Withdrawn
    TestPointRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: Test point.
          maxLength: 40
        limit_percent:
          oneOf:
          - type: string
            format: decimal
          - type: number
          description: Limit of error (%). Give a number from 0.0001 to 30, with up
            to four decimals.
      required:
      - limit_percent
      - name
    UsedColumn:
      type: object
      properties:
        role:
          type: string
        position:
          type: integer
        header:
          type: string
          nullable: true
      required:
      - header
      - position
      - role
    ValuesEnum:
      enum:
      - error
      - registration
      type: string
      description: |-
        * `error` - error
        * `registration` - registration
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
