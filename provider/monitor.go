package provider

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// checkAge keeps callers, who may be anyone, from loading the node and the store.
	checkAge     = time.Second
	checkTimeout = 3 * time.Second
	// checkEvery is how long a problem can stay out of the log of a provider that nobody asks.
	checkEvery = time.Minute
)

// monitor finds out whether the provider could answer a round, and logs each change.
type monitor struct {
	chain  chain
	store  *guard.Store
	rounds *roundQueue
	log    zerolog.Logger
	wake   chan struct{}

	// account is the last reading that succeeded, and unfollowed why the open rounds can't be read.
	account    atomic.Pointer[anchor.Preflight]
	unfollowed atomic.Pointer[error]

	mu      sync.Mutex
	found   map[*problem]error
	checked time.Time
}

func (m *monitor) run(ctx context.Context) {
	for pause(ctx, checkAge) {
		m.check(ctx)
		select {
		case <-ctx.Done():
		case <-m.wake:
		case <-time.After(checkEvery):
		}
	}
}

// alert asks for a check soon, because something has failed.
func (m *monitor) alert() { signal(m.wake) }

func signal(wake chan<- struct{}) {
	select {
	case wake <- struct{}{}:
	default:
	}
}

// check returns the problems that there are now, in the order of their list.
func (m *monitor) check(ctx context.Context) (current []*problem) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if time.Since(m.checked) > checkAge {
		found := m.probe(ctx)
		if ctx.Err() == nil {
			m.logChanges(found)
			m.found, m.checked = found, time.Now()
		}
	}
	for i := range problems {
		if m.found[&problems[i]] != nil {
			current = append(current, &problems[i])
		}
	}
	return current
}

func (m *monitor) probe(ctx context.Context) map[*problem]error {
	ctx, cancel := context.WithTimeout(ctx, checkTimeout)
	defer cancel()
	// A dead network mount can block a call for good, whatever its context.
	stored := make(chan error, 1)
	go func() { stored <- m.checkStore(ctx) }()
	errs := []error{m.checkChain(ctx)}
	select {
	case err := <-stored:
		errs = append(errs, err)
	case <-time.After(checkTimeout):
		errs = append(errs, fmt.Errorf("%w: it has stalled", errStore))
	}
	if err := m.unfollowed.Load(); err != nil && errs[0] == nil {
		errs[0] = fmt.Errorf("%w: %w", errChain, *err)
	}
	if err := m.rounds.lastingFailure(); err != nil && errors.Join(errs...) == nil {
		errs[0] = fmt.Errorf("%w: %s", errAnswers, err.Error())
	}
	found := map[*problem]error{}
	for _, err := range errs {
		if err != nil {
			found[problemOf(err)] = err
		}
	}
	return found
}

func (m *monitor) checkStore(ctx context.Context) error {
	_, err := m.store.Stat(ctx, formatKey)
	if errors.Is(err, blob.ErrNotFound) {
		return fmt.Errorf("%w: it lacks its %q object", blob.ErrAway, formatKey)
	}
	if err == nil {
		err = m.store.Present(ctx)
	}
	if err == nil {
		err = m.store.Writable(ctx)
	}
	if err != nil {
		return fmt.Errorf("%w: %w", errStore, err)
	}
	return nil
}

// checkChain also tells the rest of the provider when its node has changed chains.
func (m *monitor) checkChain(ctx context.Context) error {
	account, err := m.chain.Preflight(ctx, m.rounds.dearest())
	if account.Balance != nil && !m.rounds.answersOnChain.Load() {
		err = nil // It could not pay, but has nothing to pay for.
	} else if err != nil {
		err = fmt.Errorf("%w: %w", errChain, err)
	}
	if account.Balance != nil {
		m.account.Store(&account)
		m.chain.astray.Store(nil)
	} else if errors.Is(err, anchor.ErrWrongChain) {
		m.chain.astray.Store(&err)
	}
	return err
}

func (m *monitor) logChanges(found map[*problem]error) {
	for p, err := range found {
		if m.found[p] == nil {
			m.log.Error().Err(err).Str("problem", p.name).Msg("not ready: " + p.text)
		}
	}
	for p := range m.found {
		if found[p] == nil {
			m.log.Info().Str("problem", p.name).Msg("the problem is over")
		}
	}
}

// blockGas is a chain block's gas limit, or a usual one until that is known.
func (m *monitor) blockGas() uint64 {
	if account := m.account.Load(); account != nil {
		return account.BlockGas
	}
	return 30_000_000
}
