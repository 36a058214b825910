package anchor

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/common/lru"
	"github.com/ethereum/go-ethereum/rpc"
	"golang.org/x/sync/singleflight"
)

const (
	requestTimeout = 30 * time.Second
	// maxRequests bounds the calls in flight to one node.
	maxRequests = 16
	// maxMessage bounds a reply over WebSocket.
	maxMessage = 32 << 20
)

// node is a JSON-RPC connection that outlives dropped sockets and restarts.
type node struct {
	url        string
	name       string // the URL without its path and credentials, fit for messages
	patience   time.Duration
	timeout    time.Duration // for one request
	maxMessage int64
	chainID    uint64
	http       *http.Client
	slots      chan struct{}
	heads      headCache
	gasShares  *lru.Cache[[2]common.Hash, uint64]
	gasQueries singleflight.Group
	// logSpan is the widest range of chain blocks that the node is believed to search.
	logSpan atomic.Uint64

	mu     sync.Mutex
	client *rpc.Client
}

func newNode(rawURL string, patience time.Duration) (*node, error) {
	u, err := parseRPC(rawURL)
	if err != nil {
		return nil, err
	}
	transport := &http.Transport{
		Proxy: http.ProxyFromEnvironment, ForceAttemptHTTP2: true,
		MaxIdleConnsPerHost: maxRequests, IdleConnTimeout: time.Minute,
		// On loopback, compressing a reply takes longer than sending it.
		DisableCompression: u.Scheme == "http",
	}
	n := &node{
		url: u.String(), name: u.Scheme + "://" + u.Host, patience: patience, timeout: requestTimeout, maxMessage: maxMessage,
		http: &http.Client{Transport: transport}, slots: make(chan struct{}, maxRequests),
		gasShares: lru.NewCache[[2]common.Hash, uint64](1024),
	}
	n.logSpan.Store(maxLogSpan)
	return n, nil
}

func (n *node) isDev() bool { return n.chainID == 1337 || n.chainID == 31337 }

func (n *node) connection(ctx context.Context) (*rpc.Client, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.client != nil {
		return n.client, nil
	}
	var err error
	n.client, err = rpc.DialOptions(ctx, n.url, rpc.WithHTTPClient(n.http), rpc.WithWebsocketMessageSizeLimit(n.maxMessage))
	return n.client, err
}

func (n *node) disconnect() {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.client != nil {
		n.client.Close()
		n.client = nil
	}
	n.http.CloseIdleConnections()
}

type impatientKey struct{}

// impatient marks calls that give up on an unreachable node within a fraction of a second.
func impatient(ctx context.Context) context.Context {
	return context.WithValue(ctx, impatientKey{}, true)
}

// call retries until the node replies. What it calls must be safe to repeat.
func (n *node) call(ctx context.Context, result any, method string, args ...any) error {
	var giveUp time.Time
	if ctx.Value(impatientKey{}) != nil {
		giveUp = time.Now().Add(300 * time.Millisecond)
	}
	for delay := 10 * time.Millisecond; ; delay = min(2*delay, 2*time.Second) {
		err := n.callOnce(ctx, result, method, args...)
		switch {
		case err == nil:
			return nil
		case ctx.Err() != nil:
			return context.Cause(ctx)
		// An oversized reply breaks a WebSocket, and would again: the search must be narrowed.
		case !isTransient(err), method == "eth_getLogs" && mentions(err, "read limit exceeded"):
			return fmt.Errorf("%s: %s: %w", n.name, method, err)
		case giveUp.IsZero():
			// Patience counts from the first failure: finding out that a connection is dead may take all of it.
			giveUp = time.Now().Add(n.patience)
		case time.Now().After(giveUp):
			return fmt.Errorf("%w at %s: %w", ErrUnreachable, n.name, err)
		}
		if err := sleep(ctx, delay); err != nil {
			return err
		}
	}
}

func (n *node) callOnce(ctx context.Context, result any, method string, args ...any) error {
	select {
	case n.slots <- struct{}{}:
		defer func() { <-n.slots }()
	case <-ctx.Done():
		return ctx.Err()
	}
	limited, cancel := context.WithTimeout(ctx, n.timeout)
	defer cancel()
	client, err := n.connection(limited)
	if err != nil {
		return err
	}
	err = client.CallContext(limited, result, method, args...)
	if limited.Err() != nil && ctx.Err() == nil {
		n.disconnect() // a WebSocket that died in silence would otherwise be used again
	}
	if withURL, ok := errors.AsType[*url.Error](err); ok {
		return withURL.Err
	}
	if status, ok := errors.AsType[rpc.HTTPError](err); ok {
		status.Body = bytes.TrimSpace(status.Body[:min(len(status.Body), 200)])
		return status
	}
	return err
}

// isTransient tells a failure to get an answer from an answer that says no.
func isTransient(err error) bool {
	if status, ok := errors.AsType[rpc.HTTPError](err); ok {
		code := status.StatusCode
		return code >= 500 || code == http.StatusTooManyRequests || code == http.StatusRequestTimeout
	}
	if _, answered := errors.AsType[rpc.Error](err); answered {
		return mentions(err, "rate limit", "too many requests", "header not found", "indexing is in progress") ||
			// Geth's search of the newest logs fails if its index moves on meanwhile.
			mentions(err, "log value pointer", "log value index", "log index epoch")
	}
	return true
}

// mentions matches a node's message, since nodes share no error codes.
func mentions(err error, phrases ...string) bool {
	if err == nil {
		return false
	}
	text := strings.ToLower(err.Error())
	for _, phrase := range phrases {
		if strings.Contains(text, phrase) {
			return true
		}
	}
	return false
}

// message is the argument of eth_call and its relatives.
type message struct {
	From  common.Address  `json:"from"`
	To    *common.Address `json:"to,omitempty"`
	Data  hexutil.Bytes   `json:"data,omitempty"`
	Gas   hexutil.Uint64  `json:"gas,omitempty"`
	Value *hexutil.Big    `json:"value,omitempty"`
}

func (n *node) simulate(ctx context.Context, m message, block string) ([]byte, error) {
	var reply hexutil.Bytes
	err := n.call(ctx, &reply, "eth_call", m, block)
	return reply, explain(err)
}

// quantity calls a method that returns one small number.
func (n *node) quantity(ctx context.Context, method string, args ...any) (uint64, error) {
	var reply hexutil.Uint64
	err := n.call(ctx, &reply, method, args...)
	return uint64(reply), err
}

func sleep(ctx context.Context, d time.Duration) error {
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-timer.C:
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}

// poller paces a wait: briskly at first, for chains that mine at once, then slower.
type poller struct{ delay, limit time.Duration }

func (n *node) newPoller() *poller {
	if n.isDev() {
		return &poller{2 * time.Millisecond, 30 * time.Millisecond}
	}
	return &poller{50 * time.Millisecond, time.Second}
}

func (p *poller) pause(ctx context.Context) error {
	delay := p.delay
	p.delay = min(delay+delay/4, p.limit)
	return sleep(ctx, delay)
}
