package anchor_test

import (
	"bytes"
	"errors"
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

const pointSize = 128

func withScheme(scheme audit.Scheme) func(*anchor.Terms) {
	return func(terms *anchor.Terms) { terms.Scheme = uint8(scheme) }
}

func TestCheatingProofsFail(t *testing.T) {
	t.Parallel()
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS} {
		t.Run(scheme.String(), func(t *testing.T) {
			t.Parallel()
			d := newVault(t, testchain.Shared(t).Node, withScheme(scheme))
			cheats := cheatsOn(d)
			for name, cheat := range cheats {
				if got, err := d.provider.Answer(d.ctx, cheat(d.open())); err != nil || got != anchor.Failed {
					t.Errorf("%s: got %q, %v", name, got, err)
				}
			}
			d.pass()
			equal(t, "the rounds", d.status().Verified, anchor.Tally{Passed: 2, Failed: uint32(len(cheats))})
			for _, r := range d.history(anchor.Query{Types: []anchor.RecordType{anchor.RecordAudit}, Verify: true}) {
				equal(t, "the verdict off chain", r.Recheck, anchor.Agrees)
			}
		})
	}
}

func cheatsOn(d *testVault) map[string]func(anchor.Round) anchor.Answer {
	old := d.honest(d.pass()).Proof
	edit := func(change func(proof []byte) []byte) func(anchor.Round) anchor.Answer {
		return func(round anchor.Round) anchor.Answer {
			answer := d.honest(round)
			answer.Proof = change(answer.Proof)
			return answer
		}
	}
	cheats := map[string]func(anchor.Round) anchor.Answer{
		"an old proof":  edit(func([]byte) []byte { return old }),
		"a short proof": edit(func(p []byte) []byte { return p[1:] }),
		"a long proof":  edit(func(p []byte) []byte { return append(p, 0) }),
		"all zeros":     edit(func(p []byte) []byte { return make([]byte, len(p)) }),
		"off the curve": edit(func(p []byte) []byte { p[pointSize-1] ^= 1; return p }),
		"another y":     edit(func(p []byte) []byte { p[len(p)-1] ^= 1; return p }),
		"another block's tag": func(round anchor.Round) anchor.Answer {
			return d.answer(round, func(p uint64) (uint64, uint64) { return p, max(p, 1) })
		},
		"one block and its tag for all": func(round anchor.Round) anchor.Answer {
			return d.answer(round, func(uint64) (uint64, uint64) { return 0, 0 })
		},
		"a wrong index combination": func(round anchor.Round) anchor.Answer {
			return d.answer(round, func(p uint64) (uint64, uint64) { return p ^ 1, p ^ 1 })
		},
	}
	// A point of the old proof is on the curve, so only the pairing can tell.
	for at := 0; at+pointSize < len(old); at += pointSize {
		cheats["point "+string(rune('1'+at/pointSize))] = edit(func(p []byte) []byte { copy(p[at:at+pointSize], old[at:]); return p })
	}
	return cheats
}

func TestAMistakenAnswerLeavesTheRoundOpen(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	d := newVault(t, chain.Node)
	round := must(d.owner.Open(d.ctx, anchor.Request{Vault: d.id, Samples: 460, Scope: audit.Scope{{Start: 2, Count: 3}}.Bytes()}))
	equal(t, "the samples of a scope of 3", round.Samples, 3)
	emptied := d.next()
	emptied.ExtentsHash, emptied.Blocks = audit.Extents{}.Hash(), 0
	ok(t, second(d.submit(emptied)))

	honest := d.honest(round)
	for refusal, changes := range map[string][]func(*anchor.Answer){
		"StaleSeed":    {func(a *anchor.Answer) { a.Round.Seed[0]++ }},
		"WrongKey":     {func(a *anchor.Answer) { a.Key = slices.Concat(a.Key[256:], a.Key[:256]) }},
		"WrongExtents": {func(a *anchor.Answer) { a.Extents = nil }},
		"NoSuchRound":  {func(a *anchor.Answer) { a.Round.Number++ }, func(a *anchor.Answer) { a.Round.Number = 0 }},
		"WrongChallenge": {
			func(a *anchor.Answer) { a.Round.Samples = 1 }, func(a *anchor.Answer) { a.Round.Blocks-- },
			func(a *anchor.Answer) { a.Round.Scope = nil }, func(a *anchor.Answer) { a.Round.Salt[0]++ },
			func(a *anchor.Answer) { a.Round.Opened.Block-- }, func(a *anchor.Answer) { a.Round.Deadline = a.Round.Deadline.AddDate(1, 0, 0) },
		},
	} {
		for _, change := range changes {
			answer := honest
			change(&answer)
			refused(t, second(d.provider.Answer(d.ctx, answer)), refusal)
		}
	}
	// The client takes the scope from the round, so only raw calldata can make them differ.
	data := honest.Calldata()
	data[bytes.LastIndex(data, round.Scope)+7]++
	_, err := rawClient(t, chain.Node).PendingCallContract(d.ctx, ethereum.CallMsg{From: d.provider.Address(), To: &chain.Contract, Data: data})
	refused(t, anchor.Explain(err), "WrongScope")

	d.judged(honest, anchor.Passed) // on the state that it pinned
	is(t, d.provider.Concede(d.ctx, round), anchor.ErrRoundEnded)
}

func TestRunningOutOfGasNeverFailsARound(t *testing.T) {
	t.Parallel()
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS} {
		chain, key := testchain.Shared(t), testchain.Key()
		d := propose(t, chain.Client(t, testchain.Key()), chain.Client(t, key), withScheme(scheme)).start()
		raw, data := rawClient(t, chain.Node), d.honest(d.open()).Calldata()
		for nonce := uint64(0); d.status().Verified.Open == 1; nonce++ {
			tx := types.MustSignNewTx(key, types.LatestSignerForChainID(big.NewInt(1337)), &types.DynamicFeeTx{
				ChainID: big.NewInt(1337), Nonce: nonce, Gas: 100_000 + 15_000*nonce, To: &chain.Contract, Data: data,
				GasTipCap: big.NewInt(1), GasFeeCap: big.NewInt(10 * params.GWei),
			})
			ok(t, raw.SendTransaction(d.ctx, tx))
			eventually(func() bool { return must(raw.NonceAt(d.ctx, d.provider.Address(), nil)) > nonce })
		}
		equal(t, "the rounds", d.status().Verified, anchor.Tally{Passed: 1})
		if sent := must(raw.NonceAt(d.ctx, d.provider.Address(), nil)); sent < 10 {
			t.Fatalf("only %d gas limits were tried", sent)
		}
	}
}

func TestAnOldRoundGetsItsSeedFromEIP2935(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	round := d.open()
	chain.Mine(t, 260)
	forged := round
	forged.Seed[0]++
	refused(t, second(d.provider.Answer(d.ctx, d.honest(forged))), "StaleSeed")

	// Mining up to the end of the history would take long, so the node simulates that height.
	answer, raw := d.honest(round), rawClient(t, chain.Node).Client()
	answerAt := func(age uint64) error {
		call := map[string]any{"from": d.provider.Address(), "to": chain.Contract, "data": hexutil.Bytes(answer.Calldata())}
		height := map[string]any{"number": hexutil.Uint64(round.Opened.Block + age)}
		return anchor.Explain(raw.Call(nil, "eth_call", call, "latest", nil, height))
	}
	ok(t, answerAt(8191))
	refused(t, answerAt(8192), "SeedForgotten")
	d.judged(answer, anchor.Passed)
}

func TestAReorgMakesAnAnswerStale(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	round := d.open()
	chain.Reorg(t, round.Opened.Block-1)
	eventually(func() bool { return d.status().Rounds == 1 })
	is(t, second(d.provider.Answer(d.ctx, d.honest(round))), anchor.ErrReorged)
	is(t, d.provider.Concede(d.ctx, round), anchor.ErrReorged)

	moved := must(d.provider.OpenRounds(d.ctx, d.id))[0]
	equal(t, "the seed stayed", moved.Seed == round.Seed, false)
	d.judged(d.honest(moved), anchor.Passed)
	equal(t, "the seed in the record", must(d.owner.Wait(d.ctx, round)).Seed, moved.Seed)
}

func TestBatchesKeepTheirEntriesApart(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	provider, auditor := chain.Client(t, testchain.Key()), chain.Client(t, testchain.Key())
	vaults, requests := make([]*testVault, 6), make([]anchor.Request, 6)
	concurrently(len(vaults), func(i int) {
		vaults[i] = propose(t, auditor.WithKey(testchain.Key()), provider).start()
		requests[i] = vaults[i].request()
		must(vaults[i].owner.SetAuditor(t.Context(), vaults[i].id, auditor.Address(), i != 5))
	})
	rounds, errs := auditor.OpenBatch(t.Context(), append([]anchor.Request{requests[5]}, requests[:5]...))
	is(t, errs[0], anchor.ErrNotAllowed)
	ok(t, errors.Join(errs[1:]...))
	rounds = rounds[1:]
	equal(t, "the opening transaction", rounds[4].Opened.Tx, rounds[0].Opened.Tx)

	answers := make([]anchor.Answer, len(rounds))
	for i, round := range rounds {
		equal(t, "the vault", round.Vault, vaults[i].id)
		answers[i] = vaults[i].honest(round)
	}
	ok(t, provider.Concede(t.Context(), rounds[0]))
	answers[1].Proof[pointSize-1] ^= 1 // burns all the gas that its precompile is given
	answers[2].Round.Seed[0]++
	answers[3].Proof = nil
	verdicts, errs := provider.AnswerBatch(t.Context(), answers)
	is(t, errs[0], anchor.ErrRoundEnded)
	is(t, errs[2], anchor.ErrReorged)
	equal(t, "the verdicts", [5]anchor.Outcome(verdicts), [5]anchor.Outcome{"", anchor.Failed, "", anchor.Failed, anchor.Passed})
	equal(t, "the recheck of a proof from a batch", vaults[4].history(anchor.Query{Last: 1, Verify: true})[0].Recheck, anchor.Agrees)
	equal(t, "conceded", vaults[3].history(anchor.Query{Last: 1})[0].Conceded, true)
}
