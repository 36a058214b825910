package auditor

import (
	"errors"
	"testing"
	"time"
)

func TestStep(t *testing.T) {
	t.Parallel()
	now := time.Unix(1_800_000_000, 0)
	later, failedOnce := now.Add(time.Second), backoff{failures: 1, notBefore: now}
	whole := facts{current: true, auditable: true}
	with := func(f facts) facts {
		f.current, f.auditable = true, true
		return f
	}
	damaged := with(facts{needsRepair: true})
	for name, c := range map[string]struct {
		from  machine
		facts facts
		want  machine
	}{
		"nothing is owed":         {machine{}, whole, machine{state: idle}},
		"a round is owed later":   {machine{due: later}, whole, machine{state: idle, due: later}},
		"a round is owed":         {machine{due: now, fired: true}, whole, machine{state: auditing}},
		"a verdict takes a round": {machine{due: now}, with(facts{checkProved: true}), machine{state: recordingCheck}},
		"a verdict waits for one": {machine{}, with(facts{checkProved: true}), machine{state: idle}},

		"the terms allow a round soon":  {machine{due: now}, with(facts{untilAllowed: patientWait}), machine{state: auditing}},
		"the terms allow a round later": {machine{due: now}, with(facts{untilAllowed: patientWait + 1}), machine{state: idle, due: now}},

		"an unread vault keeps its round":    {machine{state: idle, due: now}, facts{auditable: true, roundsOpen: true}, machine{state: unread, due: now}},
		"an open round holds back the next":  {machine{due: now}, with(facts{roundsOpen: true, needsRepair: true}), machine{state: awaitingRounds, due: now}},
		"a closed vault's round is followed": {machine{}, facts{current: true, roundsOpen: true}, machine{state: awaitingRounds}},
		"a dormant vault drops its round":    {machine{due: now}, facts{current: true, needsRepair: true}, machine{state: dormant}},
		"a dormant vault keeps a later one":  {machine{due: later}, facts{current: true}, machine{state: dormant, due: later}},
		"a pause holds back every job": {
			machine{due: now, backoff: backoff{notBefore: later}}, with(facts{roundsOpen: true}),
			machine{state: backingOff, due: now, backoff: backoff{notBefore: later}},
		},

		"damage is repaired":             {machine{}, damaged, machine{state: repairing, repairTried: true}},
		"a repair goes before a round":   {machine{due: now}, damaged, machine{state: repairing, due: now, repairTried: true}},
		"the monitor goes before both":   {machine{due: now}, with(facts{needsRepair: true, monitorPending: true}), machine{state: awaitingMonitor, due: now}},
		"the monitor delays no round":    {machine{due: now}, with(facts{monitorPending: true}), machine{state: auditing}},
		"a repair is tried once":         {machine{repairTried: true}, damaged, machine{state: idle, repairTried: true}},
		"a scheduled round allows more":  {machine{due: now, fired: true, repairTried: true}, damaged, machine{state: auditing}},
		"any other round allows no more": {machine{due: now, repairTried: true}, damaged, machine{state: auditing, repairTried: true}},
		"a failing repair goes on":       {machine{backoff: failedOnce}, damaged, machine{state: repairing, backoff: failedOnce, repairTried: true}},
		"a failing repair yields":        {machine{due: now, backoff: failedOnce}, damaged, machine{state: auditing, backoff: failedOnce}},
	} {
		if got := c.from.step(c.facts, now); got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
	for _, job := range []state{awaitingRounds, auditing, recordingCheck, repairing} {
		for _, f := range []facts{{}, {current: true}, whole, damaged} {
			if m := (machine{state: job, due: now, fired: true}); m.step(f, now) != m {
				t.Errorf("%+v interrupts the job of state %d", f, job)
			}
		}
	}
}

func TestAFailingJobPausesLongerUntilItSucceeds(t *testing.T) {
	t.Parallel()
	var m machine
	for range 2 {
		for _, seconds := range []time.Duration{1, 2, 4, 8, 16, 32, 60, 60} {
			m.state = auditing
			pause, start := seconds*time.Second, time.Now()
			m.finish(errors.New("the node is away"))
			if from := m.backoff.notBefore.Add(-pause); m.state.busy() || from.Before(start) || from.After(time.Now()) {
				t.Fatalf("want a pause of %s, got %+v", pause, m)
			}
		}
		m.finish(nil)
	}
}
