// Package replay lets each signed request through once.
package replay

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// window is how many seconds a request's time may be off.
	window = 30
	// keptInStore leaves room for processes whose clocks disagree.
	keptInStore = 15 * time.Minute
	maxNonces   = 1 << 20
	folder      = "nonces"
)

// Guard remembers nonces for as long as their requests are fresh. A process that has its store
// to itself does so in memory, under a session that dies with it. Processes that share a store
// claim each nonce there, and their session is zero.
type Guard struct {
	store   blob.Store
	session common.Hash

	mu       sync.Mutex
	bySecond map[int64]map[[16]byte]struct{}
	count    int
	// oldest is the first second still remembered. A clock set back past it ends the session.
	oldest int64
}

// New makes a guard.
func New(store blob.Store) *Guard {
	g := &Guard{store: store}
	if !store.Shared() {
		g.restart()
	}
	return g
}

func (g *Guard) restart() {
	_, _ = rand.Read(g.session[:]) // never fails
	g.bySecond, g.count, g.oldest = make(map[int64]map[[16]byte]struct{}), 0, 0
}

// Session is what tokens must name.
func (g *Guard) Session() common.Hash {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.session
}

// Admit uses up a token whose signer has been authorised.
func (g *Guard) Admit(ctx context.Context, token api.Token, now time.Time) error {
	if token.Time < now.Unix()-window || token.Time > now.Unix()+window {
		return api.Errorf(api.CodeSignAgain, "the request's time is over %d seconds from the provider's", window)
	}
	fresh, err := g.claim(ctx, token, now.Unix())
	if err == nil && !fresh {
		return api.Errorf(api.CodeSignAgain, "the request was made before, or was signed before the provider restarted")
	}
	return err
}

func (g *Guard) claim(ctx context.Context, token api.Token, now int64) (bool, error) {
	if g.store.Shared() {
		if token.Session != (common.Hash{}) {
			return false, nil
		}
		_, err := g.store.Swap(ctx, blob.Object{Key: fmt.Sprintf("%s/%x", folder, token.Nonce), Data: []byte{1}}, "")
		if errors.Is(err, blob.ErrConflict) {
			return false, nil
		}
		return true, err
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	g.forget(now - window)
	if token.Time < g.oldest || g.count >= maxNonces {
		g.restart()
	}
	if _, used := g.bySecond[token.Time][token.Nonce]; used || token.Session != g.session {
		return false, nil
	}
	if g.bySecond[token.Time] == nil {
		g.bySecond[token.Time] = make(map[[16]byte]struct{})
	}
	g.bySecond[token.Time][token.Nonce] = struct{}{}
	g.count++
	return true, nil
}

func (g *Guard) forget(before int64) {
	if before <= g.oldest {
		return
	}
	g.oldest = before
	for second, nonces := range g.bySecond {
		if second < before {
			g.count -= len(nonces)
			delete(g.bySecond, second)
		}
	}
}

// Sweep deletes the stored nonces of requests that can no longer be fresh.
func (g *Guard) Sweep(ctx context.Context, now time.Time) error {
	for info, err := range g.store.List(ctx, folder) {
		if err == nil && now.Sub(info.Modified) > keptInStore {
			err = g.store.Delete(ctx, info.Key)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
