// Package anchor is the client of the Holdfast contract: it signs terms and commands, sends
// transactions, and reads a vault's state and history from the chain alone.
package anchor

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/bindings"
)

// holdfast packs and unpacks the contract's calls and events.
var holdfast = bindings.NewHoldfast()

// Config says which chain and contract to use, and how. Only RPC and Contract are required.
type Config struct {
	RPC      string // http, https, ws or wss
	Contract common.Address
	// Key signs and pays. Without one the client only reads.
	Key *ecdsa.PrivateKey
	// ChainID, unless 0, is the chain that the node must be on.
	ChainID uint64
	// MaxFee is the most to pay for a unit of gas, in wei. The default is 200 gwei.
	MaxFee *big.Int
	// Confirmations counts the chain blocks, its own included, after which a transaction is
	// reported. The default is 1.
	Confirmations uint64
	// FinalDepth, unless 0, makes Final the chain block this far below the head.
	FinalDepth uint64
	// ReplaceAfter is how long a transaction may wait before its fee is raised. The default is 30 s.
	ReplaceAfter time.Duration
	// Patience is how long to retry a node that cannot be reached. The default is 30 s.
	Patience time.Duration
	Log      zerolog.Logger
}

// Client talks to one contract through one node. It is safe for concurrent use, and other
// processes may use the same account at the same time.
type Client struct {
	cfg    Config
	sender sender
	// These are shared with the clients that WithKey makes.
	node    *node.Node
	reader  *reader
	gas     *gasMeter
	watcher *watcher
}

// Dial connects to a node and checks that the contract is there.
func Dial(ctx context.Context, cfg Config) (*Client, error) {
	c, err := newClient(cfg)
	if err != nil {
		return nil, err
	}
	if err := c.reader.checkContract(ctx, func(ctx context.Context) error { return c.node.Identify(ctx, cfg.ChainID) }); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

// Connect is Dial without its check of the contract, for questions about the node and the chain.
func Connect(ctx context.Context, cfg Config) (*Client, error) {
	c, err := newClient(cfg)
	if err != nil {
		return nil, err
	}
	if err := c.node.Identify(ctx, cfg.ChainID); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func newClient(cfg Config) (*Client, error) {
	cfg.MaxFee = cmp.Or(cfg.MaxFee, big.NewInt(200*params.GWei))
	cfg.Confirmations = cmp.Or(cfg.Confirmations, 1)
	cfg.ReplaceAfter = cmp.Or(cfg.ReplaceAfter, 30*time.Second)
	n, err := node.New(cfg.RPC, cmp.Or(cfg.Patience, 30*time.Second), cfg.Log)
	if err != nil {
		return nil, err
	}
	rd := newReader(n, cfg.Contract)
	keyless := Client{cfg: cfg, node: n, reader: rd, gas: newGasMeter(n), watcher: newWatcher(rd, cfg.ReplaceAfter)}
	return keyless.WithKey(cfg.Key), nil
}

// WithKey returns a client for another account that shares this one's connection.
func (c *Client) WithKey(key *ecdsa.PrivateKey) *Client {
	policy := node.Policy{MaxFee: c.cfg.MaxFee, Confirmations: c.cfg.Confirmations, ReplaceAfter: c.cfg.ReplaceAfter}
	other := *c
	other.cfg.Key, other.sender = key, sender{node.NewAccount(c.node, key, policy), c.reader}
	return &other
}

// At returns a client of another contract on the same chain. It shares this one's connection, account and archive.
func (c *Client) At(ctx context.Context, contract common.Address) (*Client, error) {
	if contract == c.reader.contract {
		return c, nil
	}
	rd := newReader(c.node, contract)
	if err := rd.checkContract(ctx, func(context.Context) error { return nil }); err != nil {
		return nil, err
	}
	other := *c
	other.cfg.Contract, other.reader, other.sender.reader, other.watcher = contract, rd, rd, newWatcher(rd, c.cfg.ReplaceAfter)
	if c.reader.archive != nil {
		return other.WithArchive(c.reader.archive.Archive), nil
	}
	return &other, nil
}

// Version is the contract's, or 0 for a client from Connect.
func (c *Client) Version() int { return int(c.reader.version.Load()) }

// Close drops the connection, also for clients made by WithKey.
func (c *Client) Close() { c.node.Conn.Close() }

// Address is the client's account, or zero if it has no key.
func (c *Client) Address() common.Address { return c.sender.account.Address }

// Domain names the chain and the contract.
func (c *Client) Domain() Domain { return c.reader.domain() }

// Dev reports whether the chain has the id of a development chain, 1337 or 31337.
func (c *Client) Dev() bool { return c.node.Dev() }

// Head is a chain block.
type Head struct {
	Number uint64
	Hash   common.Hash
	Time   time.Time
}

func headOf(h node.Head, err error) (Head, error) { return Head(h), err }

// Head returns the newest chain block.
func (c *Client) Head(ctx context.Context) (Head, error) { return headOf(c.node.Head(ctx)) }

// HeadAt returns the chain block of that number, or ErrReorged if the chain is shorter.
func (c *Client) HeadAt(ctx context.Context, number uint64) (Head, error) {
	return headOf(c.node.HeadAt(ctx, number))
}

// Final returns the newest chain block that no reorg can undo. On a dev chain, which has one
// miner and may never mine again, that is the head, and its Time is just before Now.
func (c *Client) Final(ctx context.Context) (Head, error) {
	return headOf(c.node.Final(ctx, c.cfg.FinalDepth))
}

// Now is the chain's time, which no later transaction can precede. Compute expiries and judge
// deadlines by it: a dev chain's newest block may be hours old, or ahead of the clock.
func (c *Client) Now(ctx context.Context) (time.Time, error) { return c.node.Now(ctx) }

// WaitUntil returns once Now has reached t. A dev chain that ran ahead of the clock stands still,
// so when as much time has passed here, a client with a key moves it forward.
func (c *Client) WaitUntil(ctx context.Context, t time.Time) error {
	return c.sender.account.WaitUntil(ctx, t)
}
