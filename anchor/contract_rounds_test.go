package anchor_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func TestARoundThatCouldNotBeAnsweredIsRefused(t *testing.T) {
	t.Parallel()
	d := newVault(t, testchain.Shared(t).Node)
	for refusal, requests := range map[string][]anchor.Request{
		"NoSuchVault": {{Vault: randomHash(), Samples: 1}},
		"StaleState":  {{Vault: d.id, Samples: 1, State: d.terms.State()}},
		"BadSamples":  {{Vault: d.id}, {Vault: d.id, Samples: d.terms.MaxSamples + 1}},
		"BadScope": {
			{Vault: d.id, Samples: 1, Scope: []byte{1}},
			{Vault: d.id, Samples: 1, Scope: audit.Scope{{Start: 7, Count: 2}}.Bytes()},
			{Vault: d.id, Samples: 1, Scope: audit.Scope{{Start: 0, Count: 3}, {Start: 2, Count: 1}}.Bytes()},
		},
	} {
		for _, request := range requests {
			refused(t, second(d.owner.Open(d.ctx, request)), refusal)
		}
	}
	ok(t, second(d.owner.Open(d.ctx, anchor.Request{Vault: d.id, Samples: 1, State: d.status().State})))
}

func TestTheLeastIntervalCountsOnlyGrantedRounds(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node, func(terms *anchor.Terms) { terms.MinInterval = time.Minute })
	_, errs := d.provider.OpenBatch(d.ctx, []anchor.Request{d.request(), d.request()})
	is(t, errs[0], anchor.ErrNotAllowed)
	_, errs = d.owner.OpenBatch(d.ctx, []anchor.Request{d.request(), d.request()})
	ok(t, errs[0])
	is(t, errs[1], anchor.ErrTooSoon)
	chain.Advance(t, 57*time.Second)
	is(t, second(d.owner.Open(d.ctx, d.request())), anchor.ErrTooSoon)
	ok(t, d.owner.WaitUntil(d.ctx, d.status().LastOpened.Add(time.Minute)))
	equal(t, "the next round", d.open().Number, 2)
}

func TestADeadlineIsMissedWhetherOrNotItIsRecorded(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	round := d.open()
	chain.Advance(t, time.Hour)
	is(t, second(d.provider.Answer(d.ctx, d.honest(round))), anchor.ErrTooLate)
	equal(t, "the last outcome", d.status().Last.Outcome, anchor.Missed)
	unrecorded := must(chain.Client(t, nil).Wait(d.ctx, round))
	equal(t, "the outcome", unrecorded.Outcome, anchor.Missed)
	equal(t, "its chain block", unrecorded.EndBlock, 0)

	receipt := must(chain.Client(t, testchain.Key()).Expire(d.ctx, d.id, round.Number))
	is(t, second(d.owner.Expire(d.ctx, d.id, round.Number)), anchor.ErrRoundEnded)
	is(t, second(d.owner.Expire(d.ctx, d.id, round.Number+1)), anchor.ErrNoRound)
	equal(t, "the rounds", d.status().Verified, anchor.Tally{Missed: 1})
	equal(t, "the gas", must(d.owner.Audit(d.ctx, d.id, round.Number)).Gas, unrecorded.Gas+receipt.Gas)
}

func TestReadersSeeAMissOnAChainThatStandsStill(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node, func(terms *anchor.Terms) { terms.Window = time.Second })
	round := d.open()
	eventually(func() bool { return d.status().Last.Outcome == anchor.Missed })
	equal(t, "the head", chain.Head(t), round.Opened.Block)
	equal(t, "the rounds", d.status().Verified, anchor.Tally{Missed: 1})
	equal(t, "the history", outline(d.history(anchor.Query{})), "create update missed")
}

func TestARoundThatLapsesBetweenTheClockAndTheStateIsMissedInBoth(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	round, node := d.open(), testchain.NewProxy(t, chain.Node)
	reader := node.Client(t, testchain.Key())
	clockIsRead, hasLapsed := make(chan struct{}), make(chan struct{})
	noteClock := sync.OnceFunc(func() { close(clockIsRead) })
	node.Inject(func(c testchain.Call) []byte {
		if c.Method == "eth_call" {
			<-hasLapsed
		} else {
			defer noteClock()
		}
		return c.Forward()
	})
	var vault anchor.Vault
	read := make(chan error)
	go func() {
		var err error
		vault, err = reader.Vault(d.ctx, round.Vault)
		read <- err
	}()
	<-clockIsRead
	chain.Advance(t, round.Deadline.Sub(round.Opened.Time)+time.Second)
	close(hasLapsed)
	ok(t, <-read)
	equal(t, "the rounds", vault.Verified, anchor.Tally{Missed: 1})
	equal(t, "the history", outline(must(reader.HistoryOf(d.ctx, vault, anchor.Query{}))), "create update missed")
}

func TestAttestedRoundsAreJudgedByTheirOpener(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	verified, attested, late, abandoned := d.open(), d.openAttested(), d.openAttested(), d.openAttested()
	refused(t, second(d.owner.Attest(d.ctx, verified, anchor.Failed, common.Hash{})), "WrongMethod")
	refused(t, second(d.provider.Answer(d.ctx, d.honest(attested))), "WrongMethod")
	for _, outcome := range []anchor.Outcome{anchor.Open, anchor.Void} {
		refused(t, second(d.owner.Attest(d.ctx, attested, outcome, common.Hash{})), "BadOutcome")
	}
	evidence := randomHash()
	ok(t, second(d.owner.Attest(d.ctx, attested, anchor.Failed, evidence)))
	is(t, second(d.owner.Attest(d.ctx, attested, anchor.Passed, evidence)), anchor.ErrRoundEnded)
	record := must(d.owner.Wait(d.ctx, attested))
	equal(t, "the record", [3]any{record.Outcome, record.VerifiedBy, record.Evidence}, [3]any{anchor.Failed, "attested", evidence})

	chain.Advance(t, time.Hour)
	ok(t, second(d.owner.Attest(d.ctx, late, anchor.Missed, evidence)))
	chain.Advance(t, time.Hour)
	is(t, second(d.owner.Attest(d.ctx, abandoned, anchor.Passed, evidence)), anchor.ErrTooLate)
	equal(t, "the abandoned round", must(d.owner.Wait(d.ctx, abandoned)).Outcome, anchor.Void)
	equal(t, "the attested rounds", d.status().Attested, anchor.Tally{Failed: 1, Missed: 1, Void: 1})

	algebraic := propose(t, d.owner, d.provider, withScheme(audit.Algebraic)).start()
	refused(t, second(d.owner.Open(d.ctx, algebraic.request())), "MustBeAttested")
	ok(t, second(d.owner.Attest(d.ctx, algebraic.openAttested(), anchor.Passed, evidence)))
}

func TestAtMost64RoundsAreOpen(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	for range 2 {
		_, errs := d.owner.OpenBatch(d.ctx, slices.Repeat([]anchor.Request{d.request()}, 32))
		ok(t, errors.Join(errs...))
	}
	refused(t, second(d.owner.Open(d.ctx, d.request())), "TooManyOpen")
	open := must(d.provider.OpenRounds(d.ctx, d.id))
	equal(t, "the open rounds", len(open), 64)
	d.judged(d.honest(open[20]), anchor.Passed)
	equal(t, "the round that now fits", d.open().Number, 65)

	chain.Advance(t, 2*time.Hour)
	equal(t, "the round after all have lapsed", d.open().Number, 66)
	equal(t, "the rounds", d.status().Verified, anchor.Tally{Passed: 1, Missed: 64, Open: 1})
}

// The contract derives its counters from a few reused slots; the history derives them from events.
func TestCountersAgreeWithTheHistory(t *testing.T) {
	t.Parallel()
	chain, random := testchain.New(t), rand.New(rand.NewPCG(1, 2))
	d := newVault(t, chain.Node)
	for range 100 {
		open := must(d.owner.OpenRounds(d.ctx, d.id))
		switch step := random.IntN(10); {
		case step == 0:
			chain.Advance(t, 35*time.Minute)
		case step < 5 || len(open) == 0:
			must(d.owner.Open(d.ctx, anchor.Request{Vault: d.id, Samples: 1, Attested: random.IntN(2) == 0}))
		default:
			switch round := open[random.IntN(len(open))]; {
			case round.Attested:
				outcome := []anchor.Outcome{anchor.Passed, anchor.Failed, anchor.Missed}[step%3]
				if outcome == anchor.Missed && d.status().Now.Before(round.Deadline) {
					outcome = anchor.Failed
				}
				must(d.owner.Attest(d.ctx, round, outcome, common.Hash{}))
			case step < 7:
				d.judged(d.honest(round), anchor.Passed)
			default:
				ok(t, d.provider.Concede(d.ctx, round))
			}
		}
		tallies, last := map[string]*anchor.Tally{"contract": {}, "attested": {}}, anchor.Record{}
		for _, r := range d.history(anchor.Query{Types: []anchor.RecordType{anchor.RecordAudit}}) {
			tally := tallies[r.VerifiedBy]
			*map[anchor.Outcome]*uint32{
				anchor.Passed: &tally.Passed, anchor.Failed: &tally.Failed, anchor.Missed: &tally.Missed, anchor.Void: &tally.Void, anchor.Open: &tally.Open,
			}[r.Outcome]++
			if r.Outcome != anchor.Open {
				last = r
			}
		}
		s := d.status()
		equal(t, "the verified rounds", s.Verified, *tallies["contract"])
		equal(t, "the attested rounds", s.Attested, *tallies["attested"])
		equal(t, "the last round", [3]any{s.Last.Number, s.Last.Outcome, s.Last.Attested}, [3]any{last.Round, last.Outcome, last.VerifiedBy == "attested"})
	}
}
