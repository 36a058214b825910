package monitor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// checkAge keeps callers, who may be anyone, from loading the node and the store.
	checkAge     = time.Second
	checkTimeout = 3 * time.Second
	// checkEvery is how long a problem can stay out of the log of a provider that nobody asks.
	checkEvery = time.Minute
	// soundChainAge is how long a good finding on a real chain's node and account is reused, however often callers ask.
	// That costs 1,440 requests a day. An outage shows sooner, through the follower.
	soundChainAge = 5 * time.Minute
)

var (
	errStore   = errors.New("use the store")
	errWrites  = errors.New("write")
	errAnswers = errors.New("answer a round")
)

// Problem is a reason why the provider is not ready.
type Problem struct {
	cause error
	// Name labels it in metrics, Text describes it in /readyz, and Refusal explains it to a client.
	Name, Text, Refusal string
}

// problems lists the particular before the general.
var problems = []*Problem{
	{blob.ErrAway, "store_away", "the store is away: unmounted, emptied or out of reach",
		"its store is away (unmounted or out of reach), which says nothing of the data"},
	{blob.ErrFull, "store_full", "the store is full", "its disk is full"},
	{blob.ErrReadOnly, "store_read_only", "the store is read-only", "its store is read-only"},
	{errStore, "store_failing", "the store does not answer", "its store failed"},
	{anchor.ErrWrongChain, "wrong_chain", "the node serves another chain than at the start", "its node now serves another chain"},
	{anchor.ErrNoContract, "no_contract", "the chain no longer has the contract: it was reset or rolled back",
		"its chain no longer has the contract, so it was reset or rolled back"},
	{anchor.ErrNoFunds, "no_ether", "the account has too little ether to answer a round", "its account has too little ether"},
	{anchor.ErrFeeCap, "fee_cap", "gas costs more than the fee cap", "gas costs more than its fee cap"},
	{anchor.ErrPruned, "logs_pruned", "the node has dropped logs that are needed", vaults.PrunedText},
	{vaults.ErrUnreadable, "chain_unreachable", "the chain's node does not answer", "it can't read the chain just now"},
	{errAnswers, "answers_failing", "answering a round keeps failing: the log says why", "it can't answer rounds"},
}

// ProblemOf is nil for an error that is no known problem.
func ProblemOf(err error) *Problem {
	if i := slices.IndexFunc(problems, func(p *Problem) bool { return errors.Is(err, p.cause) }); i >= 0 {
		return problems[i]
	}
	return nil
}

// Rounds is what the monitor asks about the rounds that wait for an answer.
type Rounds interface {
	LastingFailure() error
	CostliestAnswer() (gas uint64)
	NeedsEther() bool
}

// Monitor checks the store, the node and the account, and logs each change.
type Monitor struct {
	chains vaults.Chains
	store  *guard.Store
	rounds Rounds
	log    zerolog.Logger
	wake   chan struct{}

	// unfollowed holds, by the client of a contract, why its open rounds can't be read.
	unfollowed sync.Map
	// account is the last reading that succeeded.
	account atomic.Pointer[anchor.Preflight]

	mu      sync.Mutex
	found   map[*Problem]error
	checked time.Time
	// chainErr is the finding on the node and the account, which holds until chainStale or a call of CheckSoon.
	chainErr   error
	chainStale time.Time
	doubted    atomic.Bool
}

// New makes a monitor, which checks unasked only within Run.
func New(chains vaults.Chains, store *guard.Store, rounds Rounds, log zerolog.Logger) *Monitor {
	return &Monitor{chains: chains, store: store, rounds: rounds, log: log, wake: make(chan struct{}, 1)}
}

// Run checks now and then, until ctx ends.
func (m *Monitor) Run(ctx context.Context) {
	for retry.Sleep(ctx, checkAge) == nil {
		m.Problems(ctx)
		select {
		case <-ctx.Done():
		case <-m.wake:
		case <-time.After(checkEvery):
		}
	}
}

// CheckSoon is for a part that has just failed.
func (m *Monitor) CheckSoon() {
	m.doubted.Store(true)
	parallel.Wake(m.wake)
}

// Followed notes how a look at a contract's open rounds went, and reports whether a failure has begun or ended.
func (m *Monitor) Followed(contract *anchor.Client, err error) (changed bool) {
	if err == nil {
		_, failed := m.unfollowed.LoadAndDelete(contract)
		return failed
	}
	_, failed := m.unfollowed.Swap(contract, err)
	return !failed
}

// Problems returns those that there are now, in the order of their list.
func (m *Monitor) Problems(ctx context.Context) []*Problem {
	m.mu.Lock()
	defer m.mu.Unlock()
	if time.Since(m.checked) > checkAge {
		if found := m.probe(ctx); ctx.Err() == nil {
			m.logChanges(found)
			m.found, m.checked = found, time.Now()
		}
	}
	return slices.DeleteFunc(slices.Clone(problems), func(p *Problem) bool { return m.found[p] == nil })
}

func (m *Monitor) probe(ctx context.Context) map[*Problem]error {
	ctx, cancel := context.WithTimeout(ctx, checkTimeout)
	defer cancel()
	// A dead network mount can block a call for good, whatever its context.
	stored := make(chan error, 1)
	go func() { stored <- m.checkStore(ctx) }()
	chainErr := m.recentChainCheck(ctx)
	var storeErr error
	select {
	case storeErr = <-stored:
	case <-time.After(checkTimeout):
		storeErr = fmt.Errorf("%w: it has stalled", errStore)
	}
	for _, err := range m.unfollowed.Range {
		chainErr = cmp.Or(chainErr, vaults.Unreadable(err.(error)))
	}
	found := map[*Problem]error{}
	for _, err := range []error{chainErr, storeErr} {
		if err != nil {
			found[ProblemOf(err)] = err
		}
	}
	if err := m.rounds.LastingFailure(); err != nil && len(found) == 0 {
		found[ProblemOf(errAnswers)] = fmt.Errorf("%w: %w", errAnswers, err)
	}
	return found
}

func (m *Monitor) recentChainCheck(ctx context.Context) error {
	if m.doubted.Swap(false) || m.chains[0].Client.Dev() || !time.Now().Before(m.chainStale) {
		if m.chainErr, m.chainStale = m.CheckChain(ctx), time.Now().Add(soundChainAge); m.chainErr != nil {
			m.chainStale = time.Now().Add(checkEvery)
		}
	}
	return m.chainErr
}

func (m *Monitor) checkStore(ctx context.Context) error {
	_, err := m.store.Stat(ctx, layout.FormatKey)
	if errors.Is(err, blob.ErrNotFound) {
		return fmt.Errorf("%w: it lacks its %q object", blob.ErrAway, layout.FormatKey)
	}
	if err == nil {
		err = m.store.Present(ctx)
	}
	if err != nil {
		return fmt.Errorf("%w: %w", errStore, err)
	}
	if err := m.store.Writable(ctx); err != nil {
		return fmt.Errorf("%w: %w: %w", errStore, errWrites, err)
	}
	return nil
}

// CheckChain returns why the account could not send the costliest answer that is due.
func (m *Monitor) CheckChain(ctx context.Context) (failure error) {
	for _, chain := range m.chains {
		failure = cmp.Or(failure, m.checkContract(ctx, chain))
	}
	return failure
}

func (m *Monitor) checkContract(ctx context.Context, chain *vaults.Chain) error {
	account, err := chain.Preflight(ctx, m.rounds.CostliestAnswer())
	if account.Balance != nil {
		if m.account.Store(&account); !m.rounds.NeedsEther() {
			return nil // It may be unable to pay, but has nothing to pay for.
		}
	}
	return err
}

func (m *Monitor) logChanges(found map[*Problem]error) {
	for _, p := range problems {
		if was, is := m.found[p], found[p]; was == nil && is != nil {
			m.log.Error().Err(is).Str("problem", p.Name).Msg("not ready: " + p.Text)
		} else if was != nil && is == nil {
			m.log.Info().Str("problem", p.Name).Msg("the problem is over")
		}
	}
}

// StoreStopsAnswers reports whether the store has a problem under which no round can be answered. One that only fails
// its writes can still be read, but on a shared store an answer must write its lease first.
func (m *Monitor) StoreStopsAnswers(ctx context.Context) bool {
	m.Problems(ctx)
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, err := range m.found {
		if errors.Is(err, errStore) && (!errors.Is(err, errWrites) || m.store.Shared()) {
			return true
		}
	}
	return m.found[ProblemOf(blob.ErrAway)] != nil
}

// GasPrice is in wei, or nil until it is known.
func (m *Monitor) GasPrice() *big.Int {
	if account := m.account.Load(); account != nil {
		return account.GasPrice
	}
	return nil
}

// BlockGas is a chain block's gas limit, or a usual one until that is known.
func (m *Monitor) BlockGas() uint64 {
	if account := m.account.Load(); account != nil {
		return account.BlockGas
	}
	return 30_000_000
}
