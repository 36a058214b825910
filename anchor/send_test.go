package anchor_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"math/big"
	"math/rand/v2"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// sender is a deal whose owner reaches a chain of its own through a proxy.
type sender struct {
	*testVault
	chain *testchain.Chain
	proxy *testchain.Proxy
	cfg   anchor.Config
}

func newSender(t *testing.T, change func(*anchor.Config)) sender {
	chain, key := testchain.New(t), testchain.Key()
	d, p := propose(t, chain.Client(t, key), chain.Client(t, testchain.Key())).start(), testchain.NewProxy(t, chain.Node)
	cfg := p.Config(key)
	change(&cfg)
	d.owner = testchain.Dial(t, cfg)
	return sender{d, chain, p, cfg}
}

func hasty(cfg *anchor.Config) { cfg.ReplaceAfter = 100 * time.Millisecond }

// inBackground returns a function that waits for the result.
func inBackground[T any](do func() (T, error)) func() (T, error) {
	var value T
	done := make(chan error, 1)
	go func() {
		var err error
		value, err = do()
		done <- err
	}()
	return func() (T, error) { err := <-done; return value, err }
}

func (s sender) openInBackground() func() (anchor.Round, error) {
	return inBackground(func() (anchor.Round, error) { return s.owner.Open(s.ctx, s.request()) })
}

// pooled counts the owner's transactions that wait to be mined.
func (s sender) pooled() uint64 {
	raw := rawClient(s.t, s.chain.Node)
	return must(raw.PendingNonceAt(s.ctx, s.owner.Address())) - must(raw.NonceAt(s.ctx, s.owner.Address(), nil))
}

// sendForeign uses the owner's next nonce as another process would.
func (s sender) sendForeign(fee int64) {
	raw := rawClient(s.t, s.chain.Node)
	ok(s.t, raw.SendTransaction(s.ctx, types.MustSignNewTx(s.cfg.Key, types.LatestSignerForChainID(big.NewInt(1337)), &types.DynamicFeeTx{
		ChainID: big.NewInt(1337), Nonce: must(raw.NonceAt(s.ctx, s.owner.Address(), nil)), Gas: params.TxGas, To: &common.Address{1},
		GasTipCap: big.NewInt(fee), GasFeeCap: big.NewInt(fee),
	})))
}

func sentTx(call testchain.Call) *types.Transaction {
	var raw hexutil.Bytes
	tx := new(types.Transaction)
	if json.Unmarshal(call.Params[0], &raw) != nil || tx.UnmarshalBinary(raw) != nil {
		panic("not a transaction")
	}
	return tx
}

func TestManySendersShareOneAccount(t *testing.T) {
	t.Parallel()
	for name, start := range map[string]func(testing.TB) testchain.Node{
		"embedded": func(t testing.TB) testchain.Node { return testchain.New(t).Node },
		"geth":     func(t testing.TB) testchain.Node { return testchain.Geth(t) },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			node, key := start(t), testchain.Key()
			processes := []*anchor.Client{node.Client(t, key), node.Client(t, key), node.Client(t, key)}
			d := propose(t, processes[0], node.Client(t, testchain.Key())).start()
			rounds := make([]anchor.Round, 24)
			concurrently(len(rounds), func(i int) { rounds[i] = must(processes[i%3].Open(d.ctx, d.request())) })
			numbers := map[uint32]bool{}
			for _, round := range rounds {
				numbers[round.Number] = true
			}
			equal(t, "distinct rounds reported", len(numbers), len(rounds))
			equal(t, "rounds on chain", int(d.status().Rounds), len(rounds))
		})
	}
}

func TestManyNewAccountsAreFundedAtOnce(t *testing.T) {
	t.Parallel()
	for _, node := range []testchain.Node{testchain.New(t).Node, testchain.Geth(t)} {
		reader, errs := node.Client(t, nil), make([]error, 40)
		concurrently(len(errs), func(i int) {
			time.Sleep(time.Duration(i) * time.Millisecond) // so that some arrive while a chain block is sealed
			client := reader.WithKey(testchain.Key())
			if errs[i] = client.Fund(t.Context()); errs[i] == nil && must(client.Balance(t.Context())).Sign() == 0 {
				errs[i] = anchor.ErrNoFunds
			}
		})
		ok(t, errors.Join(errs...))
	}
}

func TestADisplacedTransactionMovesOnWithoutOutbidding(t *testing.T) {
	t.Parallel()
	s := newSender(t, hasty)
	s.chain.Pause()
	opened := s.openInBackground()
	eventually(func() bool { return s.pooled() == 1 })
	s.sendForeign(150 * params.GWei)
	var offers [8]atomic.Uint64
	var sends atomic.Int32
	s.proxy.InjectInto("eth_sendRawTransaction", func(call testchain.Call) []byte {
		offers[min(sends.Add(1), 7)].Store(sentTx(call).GasFeeCap().Uint64())
		return call.Forward()
	})
	eventually(func() bool { return sends.Load() >= 5 })
	equal(t, "the later offer", offers[4].Load(), offers[2].Load())
	s.chain.Resume()
	equal(t, "the round", must(opened()).Number, 1)
	equal(t, "rounds on chain", s.status().Rounds, 1)
}

func TestAStuckTransactionIsReplacedUpToTheCap(t *testing.T) {
	t.Parallel()
	const maxFee = 2 * params.GWei
	s := newSender(t, func(cfg *anchor.Config) { hasty(cfg); cfg.MaxFee = big.NewInt(maxFee) })
	offers := make(chan uint64, 64)
	s.proxy.InjectInto("eth_sendRawTransaction", func(call testchain.Call) []byte {
		defer func() { offers <- sentTx(call).GasFeeCap().Uint64() }()
		return call.Forward()
	})
	s.chain.Pause()
	opened := s.openInBackground()
	first := <-offers
	last := first
	for offer := <-offers; offer > last; offer = <-offers {
		last = offer
	}
	if last == first || last > maxFee {
		t.Fatalf("the offer went from %d to %d, under a cap of %d", first, last, uint64(maxFee))
	}
	s.chain.Resume()
	tx, _, err := rawClient(t, s.chain.Node).TransactionByHash(s.ctx, must(opened()).Opened.Tx)
	ok(t, err)
	equal(t, "the mined offer", tx.GasFeeCap().Uint64(), last)

	s.cfg.MaxFee = big.NewInt(1000)
	is(t, second(testchain.Dial(t, s.cfg).Open(s.ctx, s.request())), anchor.ErrFeeCap)
	equal(t, "rounds on chain", s.status().Rounds, 1)
}

func TestADroppedTransactionIsSentAgain(t *testing.T) {
	t.Parallel()
	s := newSender(t, hasty)
	s.chain.Pause()
	// The first gives up, so that when the pool is lost its nonce is a gap before the second's.
	ctx, cancel := context.WithCancel(s.ctx)
	abandoned := inBackground(func() (anchor.Round, error) { return s.owner.Open(ctx, s.request()) })
	eventually(func() bool { return s.pooled() == 1 })
	opened := s.openInBackground()
	eventually(func() bool { return s.pooled() == 2 })
	cancel()
	is(t, second(abandoned()), context.Canceled)
	s.chain.RollBack(t, s.chain.Head(t))
	s.chain.Resume()
	equal(t, "the round", must(opened()).Number, 1)
}

func TestALostPoolIsNoticedBeforeTheTransactionStalls(t *testing.T) {
	t.Parallel()
	p := testchain.NewProxy(t, testchain.Shared(t).Node)
	cfg := p.Config(testchain.Key())
	cfg.ReplaceAfter = time.Hour
	d := propose(t, testchain.Dial(t, cfg), p.Client(t, testchain.Key()))
	p.InjectInto("eth_sendRawTransaction", func(call testchain.Call) []byte {
		if p.Count(call.Method) == 1 {
			return call.Result(common.Hash{})
		}
		return call.Forward()
	})
	ok(t, second(d.create()))
}

func TestATransactionOutlastsARollbackOfItsAccount(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	cfg := chain.Config(testchain.Key())
	cfg.ReplaceAfter = time.Hour
	unfunded := must(anchor.Dial(t.Context(), cfg))
	t.Cleanup(unfunded.Close)
	d := propose(t, chain.Client(t, testchain.Key()), unfunded).start()
	undone, underWay := d.open(), d.open()

	// The rollback takes the account's ether, and its first nonce.
	before, raw := chain.Head(t), rawClient(t, chain.Node)
	d.judged(d.honest(undone), anchor.Passed)
	chain.Pause()
	answered := inBackground(func() (anchor.Outcome, error) { return d.provider.Answer(d.ctx, d.honest(underWay)) })
	eventually(func() bool { return must(raw.PendingNonceAt(d.ctx, d.provider.Address())) == 2 })
	chain.RollBack(t, before)
	chain.Resume()
	equal(t, "the outcome", must(answered()), anchor.Passed)
	equal(t, "the rounds", d.status().Verified, anchor.Tally{Passed: 1, Open: 1})
}

func TestLostRepliesSendNothingTwice(t *testing.T) {
	t.Parallel()
	s := newSender(t, func(*anchor.Config) {})
	var sends atomic.Int32
	s.proxy.Inject(func(call testchain.Call) []byte {
		switch reply, luck := call.Forward(), rand.IntN(6); {
		case call.Method == "eth_sendRawTransaction" && sends.Add(1)%2 == 1, luck == 0:
			return nil
		case call.Method == "eth_getTransactionReceipt" && luck < 3:
			return call.Failure("transaction indexing is in progress")
		default:
			return reply
		}
	})
	for range 5 {
		equal(t, "the outcome", must(s.owner.Wait(s.ctx, s.pass())).Outcome, anchor.Passed)
	}
	equal(t, "the rounds", s.status().Verified, anchor.Tally{Passed: 5})

	s.proxy.Inject(testchain.Call.Forward)
	s.cfg.Patience = 50 * time.Millisecond
	impatient := testchain.Dial(t, s.cfg)
	s.proxy.Inject(func(testchain.Call) []byte { return nil })
	is(t, second(impatient.Open(s.ctx, s.request())), anchor.ErrUnreachable)
}

func TestAPoolThatHasNotSeenTheFundsYetIsAskedAgain(t *testing.T) {
	t.Parallel()
	s := newSender(t, func(*anchor.Config) {})
	s.proxy.InjectInto("eth_sendRawTransaction", func(call testchain.Call) []byte {
		if s.proxy.Count(call.Method) <= 2 {
			return call.Failure("insufficient funds for gas * price + value")
		}
		return call.Forward()
	})
	equal(t, "the round", s.open().Number, 1)
}

func TestACallIsReportedOnlyOnceReadsShowIt(t *testing.T) {
	t.Parallel()
	p := testchain.NewProxy(t, testchain.Shared(t).Node)
	d := newVault(t, p.Node)
	command := d.next()
	before := hexutil.Uint64(must(d.owner.Head(d.ctx)).Number)
	const stale = 3
	p.InjectInto("eth_blockNumber", func(call testchain.Call) []byte {
		if p.Count(call.Method) <= stale {
			return call.Result(before)
		}
		return call.Forward()
	})
	ok(t, second(d.submit(command)))
	equal(t, "the call waited for the head", p.Count("eth_blockNumber") > stale, true)
	equal(t, "the transactions sent", p.Count("eth_sendRawTransaction"), 1)
}

func TestAGrantIsReportedOnlyOnceReadsShowIt(t *testing.T) {
	t.Parallel()
	p := testchain.NewProxy(t, testchain.Shared(t).Node)
	client := p.Client(t, nil).WithKey(testchain.Key())
	before := hexutil.Uint64(must(client.Head(t.Context())).Number)
	const stale = 3
	p.InjectInto("eth_blockNumber", func(call testchain.Call) []byte {
		if p.Count(call.Method) <= stale {
			return call.Result(before)
		}
		return call.Forward()
	})
	ok(t, client.Fund(t.Context()))
	equal(t, "the grant waited for the head", p.Count("eth_blockNumber") > stale, true)
	equal(t, "the transfers sent", p.Count("eth_sendTransaction"), 1)
}

func TestConfirmationsOutlastAReorg(t *testing.T) {
	t.Parallel()
	s := newSender(t, func(cfg *anchor.Config) { hasty(cfg); cfg.Confirmations = 3 })
	fork, opened := s.chain.Head(t), s.openInBackground()
	eventually(func() bool { return s.chain.Head(t) > fork })
	lost := must(s.provider.HeadAt(s.ctx, fork+1))
	s.chain.RollBack(t, fork)
	s.chain.Mine(t, 1)
	round := must(opened())
	equal(t, "the reported chain block", round.Opened.BlockHash, must(s.provider.HeadAt(s.ctx, round.Opened.Block)).Hash)
	if round.Opened.BlockHash == lost.Hash || s.chain.Head(t) < round.Opened.Block+2 {
		t.Fatalf("reported chain block %d at head %d", round.Opened.Block, s.chain.Head(t))
	}
	equal(t, "rounds on chain", s.status().Rounds, 1)
}

func TestTheLoserOfARaceLearnsWhy(t *testing.T) {
	t.Parallel()
	s := newSender(t, func(*anchor.Config) {})
	ours, theirs := s.next(), s.next()
	s.proxy.InjectInto("eth_sendRawTransaction", func(call testchain.Call) []byte {
		must(s.provider.Update(s.ctx, theirs, must(s.owner.Sign(theirs)), must(s.provider.Sign(theirs))))
		return call.Forward()
	})
	is(t, second(s.submit(ours)), anchor.ErrStale)
	equal(t, "the state", s.status().State, theirs.State())
}

func TestAChainThatIsNotForDevelopment(t *testing.T) {
	t.Parallel()
	chain := must(devnet.Start(devnet.Config{ChainID: 5}))
	t.Cleanup(func() { _ = chain.Close() })
	var logged bytes.Buffer
	cfg := anchor.Config{RPC: chain.URL(), Key: testchain.Key(), Log: zerolog.New(&logged)}
	_, _, err := anchor.Deploy(t.Context(), cfg)
	is(t, err, anchor.ErrNoFunds)
	account := new(anchor.Client).WithKey(cfg.Key).Address()
	equal(t, "the error names the account", strings.Contains(err.Error(), account.Hex()), true)

	raw := rawClient(t, testchain.Node{URL: chain.URL()})
	var unlocked []common.Address
	ok(t, raw.Client().Call(&unlocked, "eth_accounts"))
	ok(t, raw.Client().Call(nil, "eth_sendTransaction", map[string]any{"from": unlocked[0], "to": account, "value": hexutil.Uint64(params.Ether / 10)}))
	eventually(func() bool { return must(raw.BalanceAt(t.Context(), account, nil)).Sign() > 0 })
	client, _, err := anchor.Deploy(t.Context(), cfg)
	ok(t, err)
	defer client.Close()
	equal(t, "a warning was logged", strings.Contains(logged.String(), "running low"), true)

	d := propose(t, client, client.WithKey(testchain.Key())).start()
	round := d.open()
	ok(t, chain.Mine(round.Deadline))
	equal(t, "the rounds at the deadline", d.status().Verified, anchor.Tally{Open: 1})
	waited := inBackground(func() (anchor.Record, error) { return client.Wait(d.ctx, round) })
	ok(t, chain.Mine(round.Deadline.Add(time.Second)))
	if record := must(waited()); record.Outcome != anchor.Missed || record.EndBlock == 0 {
		t.Fatalf("a second later, got %+v", record)
	}

	for range 70 {
		ok(t, chain.Mine(time.Now()))
	}
	equal(t, "the final chain block", must(client.Final(t.Context())).Number, must(client.Head(t.Context())).Number-64)
}

func TestALogIndexThatMovedOnIsAskedAgain(t *testing.T) {
	t.Parallel()
	s := newSender(t, func(*anchor.Config) {})
	var searches atomic.Int32
	s.proxy.Inject(func(call testchain.Call) []byte {
		if call.Method == "eth_getLogs" && searches.Add(1) <= 2 {
			return call.Failure("failed to retrieve log value pointer after last block 540: failed to retrieve log value pointer of block 541: not found")
		}
		return call.Forward()
	})
	equal(t, "the vault", must(s.owner.Vault(s.ctx, s.id)).Terms.Vault(), s.id)
	equal(t, "a search was repeated", searches.Load() > 2, true)
}
