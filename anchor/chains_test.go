package anchor_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// outline gives records as "create update passed", for comparing.
func outline(records []anchor.Record) string {
	words := make([]string, len(records))
	for i, r := range records {
		words[i] = string(r.Type)
		if r.Type == anchor.RecordAudit {
			words[i] = string(r.Outcome)
		}
	}
	return strings.Join(words, " ")
}

func TestAVaultsLifeOnEachKindOfNode(t *testing.T) {
	t.Parallel()
	overWebSocket := func(n testchain.Node) testchain.Node {
		n.URL = strings.Replace(n.URL, "http", "ws", 1)
		return n
	}
	for name, start := range map[string]func(testing.TB) testchain.Node{
		"embedded":  func(t testing.TB) testchain.Node { return testchain.New(t).Node },
		"websocket": func(t testing.TB) testchain.Node { return overWebSocket(testchain.New(t).Node) },
		"geth":      func(t testing.TB) testchain.Node { return testchain.Geth(t) },
		"amsterdam": func(t testing.TB) testchain.Node {
			return testchain.Deploy(t, testchain.StartGethUnder(t, "amsterdam"))
		},
		"anvil": testchain.Anvil,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			live(t, start(t))
		})
	}
}

func live(t *testing.T, node testchain.Node) {
	d := newVault(t, node)
	passed := must(d.owner.Wait(d.ctx, d.pass()))
	equal(t, "the outcome", passed.Outcome, anchor.Passed)
	if passed.ProofGas < 200_000 || passed.Gas < passed.ProofGas+21_000 {
		t.Fatalf("a round cost %d gas and its proof %d", passed.Gas, passed.ProofGas)
	}
	d.judged(d.answer(d.open(), func(p uint64) (uint64, uint64) { return 0, p }), anchor.Failed)
	ok(t, second(d.owner.Attest(d.ctx, d.openAttested(), anchor.Passed, randomHash())))
	_, _, err := d.owner.CloseVault(d.ctx, d.id)
	ok(t, err)

	reader := node.Client(t, nil)
	records := must(reader.History(d.ctx, d.id, anchor.Query{Verify: true}))
	equal(t, "the history", outline(records), "create update passed failed passed close")
	equal(t, "the rechecks", records[2].Recheck+records[3].Recheck+records[4].Recheck, anchor.Agrees+anchor.Agrees)
	equal(t, "the round's gas", records[2].Gas, passed.Gas)
	v := must(reader.Vault(d.ctx, d.id))
	equal(t, "the terms", fmt.Sprint(v.Terms), fmt.Sprint(d.terms))
	equal(t, "the verified rounds", v.Verified, anchor.Tally{Passed: 1, Failed: 1})
	equal(t, "the attested rounds", v.Attested, anchor.Tally{Passed: 1})

	// By now geth's time is ahead of the clock, and stands still.
	silent := propose(t, d.owner, d.provider, func(terms *anchor.Terms) { terms.Window = 2 * time.Second }).start()
	missed := must(d.owner.Wait(d.ctx, silent.open()))
	equal(t, "the outcome of silence", missed.Outcome, anchor.Missed)
	if missed.EndBlock == 0 || missed.ProofGas != 0 {
		t.Fatalf("the missed round was not recorded as one: %+v", missed)
	}
}
