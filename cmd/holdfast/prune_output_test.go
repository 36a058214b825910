package main

import (
	"strings"
	"testing"
	"time"
)

func TestThousandsOfVersionsMakeAShortTable(t *testing.T) {
	t.Parallel()
	decisions := make([]decisionRecord, 5000)
	for i := range decisions {
		decisions[i] = decisionRecord{Version: i + 1, Time: time.Date(2026, 1, 1, i, 0, 0, 0, time.UTC)}
	}
	decisions[0] = decisionRecord{Version: 1, Keep: true, Rules: []ruleRecord{{Rule: "undated"}}}
	last := &decisions[4999]
	last.Keep, last.Rules = true, []ruleRecord{{Rule: "last"}, {Rule: "daily", Name: "a"}, {Rule: "yearly", Name: "a", Oldest: true}}
	for _, name := range strings.Fields("b c d e f") {
		last.Rules = append(last.Rules, ruleRecord{Rule: "daily", Name: name})
	}
	const want = `VERSION  TIME                     KEPT BY
      1  unknown                  undated
      2  2026-01-01 01:00:00 UTC  (dropped), and so 4997 more, up to 4999 of 2026-07-28 06:00:00 UTC
   5000  2026-07-28 07:00:00 UTC  last; a: daily, oldest yearly; b: daily; c: daily; d: daily and 2 more`
	if got := strings.Join(decisionRows(decisions, time.UTC), "\n"); got != want {
		t.Errorf("the table is\n%s", got)
	}
	if rows := decisionRows(decisions[:mostRows], time.UTC); len(rows) != 1+mostRows {
		t.Errorf("a short history has %d rows", len(rows))
	}
}
