package main

import (
	"encoding/csv"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
)

func TestStatusAndHistoryShowADealAndItsWrongProof(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t, testdeal.OnDemand).Start(1_000_000)
	env := map[string]string{
		"HOLDFAST_HOME": t.TempDir(), "HOLDFAST_RPC": d.Chain.URL, "HOLDFAST_CONTRACT": d.Chain.Contract.Hex(), "HOLDFAST_VAULT": d.ID.Hex(),
	}
	run := func(line string, wantCode int, phrases ...string) string {
		t.Helper()
		code, stdout, stderr := runInProcess(t.Context(), env, strings.Fields(line)...)
		text := strings.Join(strings.Fields(stdout+stderr), " ")
		lacks := slices.ContainsFunc(phrases, func(phrase string) bool { return !strings.Contains(text, phrase) })
		if code != wantCode || lacks || strings.Contains(text, "verified by the contract") {
			t.Errorf("%s: got exit code %d, want %d and %q in:\n%s%s", line, code, wantCode, phrases, stdout, stderr)
		}
		return stdout
	}
	d.Prove(d.Open())
	run("status", 0, "State passed: round 1", "by a posted proof that was checked here", "Posted 1 proof", "the deposit lasts 997 days")
	run("history --verify", 0, "deal period 1, posted, and checked here", "Posted proofs checked here: 1")

	d.Wait(1)
	d.Cheat(d.Open())
	run("status", 0, "State FAILED", "round 2 failed, by a posted proof", "holdfast deal judge")
	d.Wait(3)
	d.Prove(d.Open())
	run("history --verify", exitIntegrity, "round 2 FAILED", "the provider posted a wrong proof in rounds [2]", "State FAILED")
	run("history --verify --json", exitIntegrity, `"verified_by":"posted"`, `"paid":true`)
	run("history --type deal", 0, "started, with a stake of", "2 periods UNPAID, penalty")

	var status struct {
		State string
		Deal  struct {
			PeriodsUnpaid int `json:"periods_unpaid"`
			Penalties     string
		}
	}
	must(json.Unmarshal([]byte(run("status --json", 0)), &status))
	if status.State != "failed" || status.Deal.PeriodsUnpaid != 2 || status.Deal.Penalties != testdeal.Gwei(3000).String() {
		t.Errorf("got %+v", status)
	}
	rows, err := csv.NewReader(strings.NewReader(run("history --csv --type deal --last 1", 0))).ReadAll()
	must(err)
	if at := slices.Index(rows[0], "amount"); at < slices.Index(rows[0], "contract") || rows[1][at] != status.Deal.Penalties {
		t.Errorf("got %q", rows)
	}
}
