package access

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// window is how many seconds a request's time may be off.
	window = 30
	// NonceLifetime is how long a stored nonce must stay. It leaves room for processes whose clocks disagree.
	NonceLifetime = 15 * time.Minute
	maxNonces     = 1 << 20
)

// nonces lets each signed request through once. A process that has its store to itself remembers
// the fresh ones in memory, under a session that dies with it. Processes that share a store
// claim each nonce there, and their session is zero.
type nonces struct {
	store   blob.Store
	session common.Hash

	mu       sync.Mutex
	bySecond map[int64]map[[16]byte]struct{}
	count    int
	// oldest is the first second still remembered. A clock set back past it ends the session.
	oldest int64
}

func newNonces(store blob.Store) *nonces {
	n := &nonces{store: store}
	if !store.Shared() {
		n.restart()
	}
	return n
}

func (n *nonces) restart() {
	_, _ = rand.Read(n.session[:]) // never fails
	n.bySecond, n.count, n.oldest = make(map[int64]map[[16]byte]struct{}), 0, 0
}

// Session is what a request must be signed for.
func (n *nonces) Session() common.Hash {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.session
}

// useNonce uses up a token whose signer has been authorised.
func (n *nonces) useNonce(ctx context.Context, token api.Token, now time.Time) error {
	if token.Time < now.Unix()-window || token.Time > now.Unix()+window {
		return api.Errorf(api.CodeSignAgain, "the request's time is over %d seconds from the provider's", window)
	}
	fresh, err := n.claim(ctx, token, now.Unix())
	if err == nil && !fresh {
		return api.Errorf(api.CodeSignAgain, "the request was made before, or was signed before the provider restarted")
	}
	return err
}

func (n *nonces) claim(ctx context.Context, token api.Token, now int64) (bool, error) {
	if n.store.Shared() {
		if token.Session != (common.Hash{}) {
			return false, nil
		}
		_, err := n.store.Swap(ctx, blob.Object{Key: fmt.Sprintf("%s/%x", layout.NoncesFolder, token.Nonce), Data: []byte{1}}, "")
		if errors.Is(err, blob.ErrConflict) {
			return false, nil
		}
		return true, err
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	n.forget(now - window)
	if token.Time < n.oldest || n.count >= maxNonces {
		n.restart()
	}
	if _, used := n.bySecond[token.Time][token.Nonce]; used || token.Session != n.session {
		return false, nil
	}
	if n.bySecond[token.Time] == nil {
		n.bySecond[token.Time] = make(map[[16]byte]struct{})
	}
	n.bySecond[token.Time][token.Nonce] = struct{}{}
	n.count++
	return true, nil
}

func (n *nonces) forget(before int64) {
	if before <= n.oldest {
		return
	}
	n.oldest = before
	for second, used := range n.bySecond {
		if second < before {
			n.count -= len(used)
			delete(n.bySecond, second)
		}
	}
}
