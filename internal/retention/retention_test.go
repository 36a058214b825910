package retention

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// Lord Howe moves its clocks by half an hour, Santiago at midnight, and Kathmandu is 45 minutes off the hour.
var zones = []string{"UTC", "Europe/Berlin", "Australia/Lord_Howe", "America/Santiago", "Asia/Kathmandu"}

func zoneNamed(t *testing.T, name string) *time.Location {
	zone, err := time.LoadLocation(name)
	testtool.Must(t, err)
	return zone
}

func kept(matches []Match) (indices []int) {
	for _, match := range matches {
		indices = append(indices, match.Index)
	}
	slices.Sort(indices)
	return slices.Compact(indices)
}

func TestTheCalendarsCorners(t *testing.T) {
	for _, c := range []struct {
		name, zone string
		policy     Policy
		times      []string
		want       string
	}{
		{"the hour that repeats is one", "Europe/Berlin", Policy{Hour: 2}, []string{"2026-10-24 22:30", "2026-10-24 23:30", "2026-10-25 00:30", "2026-10-25 01:30"}, "[1 3]"},
		{"but two in UTC", "UTC", Policy{Hour: 2}, []string{"2026-10-24 22:30", "2026-10-24 23:30", "2026-10-25 00:30", "2026-10-25 01:30"}, "[2 3]"},
		{"a day of 25 hours", "Europe/Berlin", Policy{Day: 2}, []string{"2026-10-23 12:00", "2026-10-24 21:59", "2026-10-24 22:00", "2026-10-25 22:59"}, "[1 3]"},
		{"a day of 23 hours", "Europe/Berlin", Policy{Day: 2}, []string{"2026-03-28 22:59", "2026-03-28 23:00", "2026-03-29 21:59", "2026-03-29 22:00"}, "[2 3]"},
		{"a week spans New Year", "UTC", Policy{Week: 3}, []string{"2026-12-20 12:00", "2026-12-27 12:00", "2026-12-31 12:00", "2027-01-03 12:00", "2027-01-04 00:00"}, "[1 3 4]"},
		{"empty months don't count", "UTC", Policy{Month: 2}, []string{"2020-01-01 12:00", "2021-05-01 12:00", "2026-05-01 12:00"}, "[1 2]"},
		{"a count to spare keeps the oldest", "UTC", Policy{Year: 2}, []string{"2026-01-01 12:00", "2026-02-01 12:00", "2026-03-01 12:00"}, "[0 2]"},
		{"so does unlimited", "UTC", Policy{Year: Unlimited}, []string{"2025-01-01 12:00", "2025-02-01 12:00", "2025-03-01 12:00", "2026-03-01 12:00"}, "[0 2 3]"},
		{"no history", "UTC", Policy{Day: 1}, nil, "[]"},
	} {
		var history []time.Time
		for _, text := range c.times {
			at, err := time.Parse("2006-01-02 15:04", text)
			testtool.Must(t, err)
			history = append(history, at)
		}
		if got := fmt.Sprint(kept(c.policy.Apply(history, zoneNamed(t, c.zone)))); got != c.want {
			t.Errorf("%s: kept %s, want %s", c.name, got, c.want)
		}
	}
}

// randomHistory is dense where the clocks or the year change.
func randomHistory(rng *rand.Rand, zone *time.Location, length int) (history []time.Time) {
	at := time.Date(2019, 1, 1, 0, 0, 0, 0, zone)
	for len(history) < length {
		jump := at
		switch _, change := at.ZoneBounds(); rng.IntN(12) {
		case 0:
			jump = change.Add(-90 * time.Minute)
		case 1:
			jump = time.Date(at.Year(), 12, 27, 0, 0, 0, 0, zone)
		}
		if jump.After(at) {
			at = jump
		}
		step := []time.Duration{time.Hour, time.Hour, time.Hour, 30 * time.Hour, 6 * 24 * time.Hour}[rng.IntN(5)]
		at = at.Add(time.Second + time.Duration(rng.Int64N(int64(step))).Truncate(time.Second))
		history = append(history, at)
	}
	return history
}

func randomPolicy(rng *rand.Rand) (policy Policy) {
	for policy == (Policy{}) {
		for period := range policy {
			policy[period] = []int{0, 0, 0, 1, 2, 3, 7, 30, Unlimited}[rng.IntN(9)]
		}
	}
	return policy
}

func thinned(policy Policy, history []time.Time, zone *time.Location) (left []time.Time) {
	for _, i := range kept(policy.Apply(history, zone)) {
		left = append(left, history[i])
	}
	return left
}

func TestPruningOftenKeepsWhatPruningOnceDoes(t *testing.T) {
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 1))
		zone := zoneNamed(t, zones[rng.IntN(len(zones))])
		history, policy := randomHistory(rng, zone, 1+rng.IntN(80)), randomPolicy(rng)
		once := thinned(policy, history, zone)
		var often []time.Time
		for _, at := range history {
			often = thinned(policy, append(often, at), zone)
		}
		if !slices.Equal(often, once) || !slices.Equal(thinned(policy, once, zone), once) {
			t.Fatalf("seed %d, %v: pruning after each entry left %v, and pruning once %v", seed, policy, often, once)
		}
		if !once[len(once)-1].Equal(history[len(history)-1]) {
			t.Fatalf("seed %d, %v: the newest is gone", seed, policy)
		}
		var used Policy
		for _, match := range policy.Apply(history, zone) {
			if used[match.Period]++; policy[match.Period] != Unlimited && used[match.Period] > policy[match.Period] {
				t.Fatalf("seed %d, %v: the %s rule keeps too many", seed, policy, match.Period)
			}
		}
	}
}
