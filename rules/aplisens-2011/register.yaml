limit:
  - {table: programme-terms, result: programmeLimit}
  - {table: president-terms, result: presidentLimit}
kinds:
  allocation: {recalls: [recall-deaths, recall-allocation]}
  subscription: {recalls: [recall-deaths, recall-subscription], needs: [participant]}
  timetable: {recalls: [recall-deaths, recall-timetable]}
