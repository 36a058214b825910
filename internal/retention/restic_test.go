package retention

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestResticKeepsTheSameForTheSameReasons(t *testing.T) {
	testtool.SkipUnlessLong(t)
	program, dir, zone := testtool.Restic(t), t.TempDir(), zoneNamed(t, "Europe/Berlin")
	restic := func(in string, args ...string) []byte {
		cmd := exec.CommandContext(t.Context(), program, append(args, "--repo", filepath.Join(dir, "repo"), "--no-cache", "--quiet")...)
		cmd.Env, cmd.Stderr = append(os.Environ(), "RESTIC_PASSWORD=test", "TZ="+in), os.Stderr
		output, err := cmd.Output()
		testtool.Must(t, err)
		return output
	}
	file := filepath.Join(dir, "file")
	testtool.Must(t, os.WriteFile(file, []byte("content"), 0o600))
	restic("UTC", "init")
	var history []time.Time
	for _, text := range []string{
		"2020-12-27T10:00:00+01:00", "2020-12-27T23:30:00+01:00", "2020-12-28T00:30:00+01:00", "2020-12-31T23:59:59+01:00", // week 53
		"2021-01-01T00:00:00+01:00", "2021-01-03T23:00:00+01:00", "2021-01-04T00:10:00+01:00",
		"2021-03-28T01:59:00+01:00", "2021-03-28T03:00:00+02:00", "2021-03-31T23:30:00+02:00", "2021-04-01T00:30:00+02:00",
		"2021-10-31T01:30:00+02:00", "2021-10-31T02:20:00+02:00", "2021-10-31T02:10:00+01:00", "2021-10-31T03:00:00+01:00", // 02:00 comes twice
		"2024-12-29T12:00:00+01:00", "2024-12-30T12:00:00+01:00", "2025-01-02T12:00:00+01:00", "2025-01-02T12:30:00+01:00",
	} {
		at, err := time.Parse(time.RFC3339, text)
		testtool.Must(t, err)
		history = append(history, at)
		// A local time can't say which of the repeated hours it means, so each snapshot is made in a zone of its offset.
		_, offset := at.Zone()
		restic(fmt.Sprintf("Etc/GMT-%d", offset/3600), "backup", file, "--time", at.Format(time.DateTime))
	}

	policies := []Policy{{Hour: Unlimited}, {Day: Unlimited}, {Week: Unlimited}, {Month: Unlimited}, {Year: Unlimited}, {6, 4, 3, 3, 4}}
	for rng := rand.New(rand.NewPCG(1, 2)); len(policies) < 16; {
		policies = append(policies, randomPolicy(rng))
	}
	for _, policy := range policies {
		args := []string{"forget", "--dry-run", "--json"}
		for period := range periods {
			args = append(args, "--keep-"+period.String(), strings.Replace(strconv.Itoa(policy[period]), "-1", "unlimited", 1))
		}
		var groups []struct {
			Reasons []struct {
				Snapshot struct{ Time time.Time }
				Matches  []string
			}
		}
		testtool.Must(t, json.Unmarshal(restic(zone.String(), args...), &groups))
		var theirs, ours []string
		for _, reason := range groups[0].Reasons {
			for _, match := range reason.Matches {
				theirs = append(theirs, fmt.Sprint(slices.IndexFunc(history, reason.Snapshot.Time.Equal), " ", match))
			}
		}
		for _, match := range policy.Apply(history, zone) {
			ours = append(ours, fmt.Sprintf("%d %s%s snapshot", match.Index, map[bool]string{true: "oldest "}[match.Oldest], match.Period))
		}
		slices.Sort(theirs)
		if slices.Sort(ours); !slices.Equal(ours, theirs) {
			t.Errorf("%v keeps\n%q\nand restic\n%q", policy, ours, theirs)
		}
	}
}
