limit: [{table: programme-limit, result: programmeLimit}]
kinds:
  allocation: {recalls: [recall-allocation]}
  subscription: {recalls: [recall-subscription], needs: [participant, period]}
  disposal: {recalls: [recall-disposal], needs: [participant]}
  timetable: {recalls: [recall-timetable]}
