package anchor_test

import (
	"bytes"
	"context"
	"encoding/hex"
	"encoding/json"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func TestHistoryFiltersAndFlagsGaps(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node, func(terms *anchor.Terms) { terms.MaxGap = 24 * time.Hour })
	d.pass()
	chain.Advance(t, 20*time.Hour)
	d.pass()
	chain.Advance(t, 20*time.Hour)
	d.openAttested() // void, so it does not end a gap
	updated := must(d.submit(d.next()))
	chain.Advance(t, 20*time.Hour)
	ending := d.pass()
	chain.Advance(t, 10*time.Hour)
	// Nor does a round that fails, is missed, or takes too few samples.
	ok(t, d.provider.Concede(d.ctx, d.open()))
	missed := d.open()
	chain.Advance(t, 10*time.Hour)
	d.judged(d.honest(must(d.owner.Open(d.ctx, anchor.Request{Vault: d.id, Samples: 1}))), anchor.Passed)
	chain.Advance(t, 5*time.Hour)

	all := d.history(anchor.Query{})
	equal(t, "the history", outline(all), "create update passed passed void update gap passed failed missed passed gap")
	equal(t, "the first gap", all[6].GapSeconds, uint64(ending.Opened.Time.Sub(all[3].Time).Seconds()))
	equal(t, "the transaction that ended it", all[6].Tx, ending.Opened.Tx)
	equal(t, "the update's gas", all[5].Gas, updated.Gas)
	for want, q := range map[string]anchor.Query{
		"passed gap":           {Last: 2},
		"failed missed":        {Outcomes: []anchor.Outcome{anchor.Failed, anchor.Missed}},
		"passed":               {Outcomes: []anchor.Outcome{anchor.Passed}, Last: 1},
		"create update update": {Types: []anchor.RecordType{anchor.RecordCreate, anchor.RecordUpdate}},
		"update gap passed failed missed passed gap": {Since: updated.Time},
		"passed void update":                         {Since: all[3].Time, Until: updated.Time},
		"void update":                                {Until: updated.Time, Last: 2},
		"":                                           {Since: missed.Deadline.AddDate(1, 0, 0)},
	} {
		equal(t, "the selection", outline(d.history(q)), want)
	}
	_, _, err := d.owner.CloseVault(d.ctx, d.id)
	ok(t, err)
	gaps := anchor.Query{Types: []anchor.RecordType{anchor.RecordGap}, Last: 1}
	atClose := d.history(gaps)[0].GapSeconds
	chain.Advance(t, 100*time.Hour)
	equal(t, "the gap of a closed vault", d.history(gaps)[0].GapSeconds, atClose)
}

func TestHistoryGetsByOnALimitedNode(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d, p := newVault(t, chain.Node), testchain.NewProxy(t, chain.Node)
	for range 3 {
		chain.Mine(t, 15)
		d.pass()
		must(d.submit(d.next()))
	}
	want := must(json.Marshal(d.history(anchor.Query{Verify: true})))
	p.Inject(func(call testchain.Call) []byte {
		switch from, to, isSearch := call.Searches(); {
		case isSearch && to-from >= 3:
			return call.Failure("you can make requests with up to a 3 block range")
		case call.Method == "eth_getTransactionReceipt", call.Method == "eth_getTransactionByHash":
			return call.Result(nil) // its index of transactions is pruned
		}
		return call.Forward()
	})
	reader := p.Client(t, nil)
	equal(t, "the history", string(must(json.Marshal(must(reader.History(d.ctx, d.id, anchor.Query{Verify: true}))))), string(want))

	p.Inject(testchain.Call.Forward)
	must(reader.History(d.ctx, d.id, anchor.Query{Last: 1}))
	equal(t, "searches for the last record", p.Count("eth_getLogs"), 3)
	var seqs []uint64
	for update, err := range reader.Updates(d.ctx, d.id) {
		ok(t, err)
		seqs = append(seqs, update.Seq)
	}
	equal(t, "the updates", [4]uint64(seqs), [4]uint64{4, 3, 2, 1})
}

func TestHistoryCatchesANodeThatLies(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	d, p := newVault(t, chain.Node), testchain.NewProxy(t, chain.Node)
	reader := p.Client(t, nil)
	var rounds []anchor.Round
	for range 5 {
		rounds = append(rounds, d.pass())
	}
	proof := d.honest(rounds[3]).Proof
	y, other := hex.EncodeToString(proof[len(proof)-32:]), hex.EncodeToString(common.Hash{31: 1}.Bytes())
	p.InjectInto("eth_getLogs", func(call testchain.Call) []byte { return bytes.ReplaceAll(call.Forward(), []byte(y), []byte(other)) })
	for i, r := range must(reader.History(d.ctx, d.id, anchor.Query{Last: 5, Verify: true})) {
		equal(t, "the recheck differs", r.Recheck == anchor.Differs, i == 3)
	}

	p.InjectInto("eth_getLogs", func(call testchain.Call) []byte {
		var reply struct{ Result []json.RawMessage }
		_ = json.Unmarshal(call.Forward(), &reply)
		return call.Result(slices.DeleteFunc(reply.Result, func(log json.RawMessage) bool {
			return bytes.Contains(log, []byte(rounds[2].Opened.Tx.Hex()))
		}))
	})
	is(t, second(reader.History(d.ctx, d.id, anchor.Query{})), anchor.ErrReorged)
}

// stream runs a follower until the test ends.
func stream[T any](t *testing.T, follow func(context.Context, func(T) error) error) <-chan T {
	items := make(chan T, 100)
	done := inBackground(func() (bool, error) {
		return true, follow(t.Context(), func(item T) error { items <- item; return nil })
	})
	t.Cleanup(func() { is(t, second(done()), context.Canceled) })
	return items
}

func TestFollowReportsEventsAndReorgs(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	start := chain.Head(t) + 1
	d, p := newVault(t, chain.Node), testchain.NewProxy(t, chain.Node)
	propose(t, d.owner, d.provider).start()
	cfg := p.Config(nil)
	cfg.Patience = time.Millisecond
	follower := testchain.Dial(t, cfg)
	events := stream(t, func(ctx context.Context, handle func(anchor.Event) error) error {
		return follower.Follow(ctx, start, []common.Hash{d.id}, handle)
	})
	equal(t, "the created vault", (<-events).Created.Vault(), d.id)
	equal(t, "the update", (<-events).Updated.Seq, 1)

	p.Inject(func(testchain.Call) []byte { return nil })
	round := d.open()
	eventually(func() bool { return p.Count("eth_getBlockByNumber") > 2 })
	p.Inject(testchain.Call.Forward)
	equal(t, "the seed, after an outage", (<-events).Opened.Seed, round.Seed)

	chain.Reorg(t, round.Opened.Block-1)
	reorg := <-events
	if !reorg.Reorg || reorg.Block > round.Opened.Block {
		t.Fatalf("got %+v after a reorg at chain block %d", reorg, round.Opened.Block)
	}
	again := <-events
	for again.Opened == nil {
		again = <-events
	}
	d.judged(d.honest(*again.Opened), anchor.Passed)
	equal(t, "the outcome", (<-events).Ended.Outcome, anchor.Passed)
}

func TestFollowHistoryGivesEachChangeOnce(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	slow := d.open()
	records := stream(t, func(ctx context.Context, handle func(anchor.Record) error) error {
		return d.owner.FollowHistory(ctx, d.id, anchor.Query{Last: 1}, handle)
	})
	next := func() string { return outline([]anchor.Record{<-records}) }
	equal(t, "the first record", next(), "open")
	chain.Mine(t, 80)
	must(d.submit(d.next()))
	equal(t, "the second", next(), "update")
	d.judged(d.honest(slow), anchor.Passed)
	equal(t, "the third", next(), "passed")
	d.open()
	equal(t, "the fourth", next(), "open")
	chain.Advance(t, 2*time.Hour)
	equal(t, "the fifth", next(), "missed")
}

func TestWaitSaysWhenARollbackRemovedItsRound(t *testing.T) {
	t.Parallel()
	s := newSender(t, hasty)
	round := s.open()
	s.chain.RollBack(t, round.Opened.Block-1)
	is(t, second(s.owner.Wait(s.ctx, round)), anchor.ErrReorged)
	s.pass() // takes its number
	is(t, second(s.owner.Wait(s.ctx, round)), anchor.ErrReorged)
	s.chain.RollBack(t, 0)
	is(t, second(s.owner.Vault(s.ctx, s.id)), anchor.ErrNoContract)
}
