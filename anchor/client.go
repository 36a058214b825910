// Package anchor is the client of the Holdfast contract: it signs terms and commands, sends
// transactions, and reads a vault's state and history from the chain alone.
package anchor

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/bindings"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

const contractVersion = 1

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
	*node
	cfg    Config
	nonces *nonces
}

// Dial connects to a node and checks that the contract is there.
func Dial(ctx context.Context, cfg Config) (*Client, error) {
	c, err := connect(cfg)
	if err != nil {
		return nil, err
	}
	var version []byte
	var versionErr error
	err = c.greet(ctx, func(ctx context.Context) {
		version, versionErr = c.simulate(ctx, c.message(holdfast.PackVersion()), "latest")
	})
	if err == nil {
		err = c.checkVersion(version, versionErr)
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func connect(cfg Config) (*Client, error) {
	cfg.MaxFee = cmp.Or(cfg.MaxFee, big.NewInt(200*params.GWei))
	cfg.Confirmations = cmp.Or(cfg.Confirmations, 1)
	cfg.ReplaceAfter = cmp.Or(cfg.ReplaceAfter, 30*time.Second)
	n, err := newNode(cfg.RPC, cmp.Or(cfg.Patience, 30*time.Second))
	if err != nil {
		return nil, err
	}
	return &Client{node: n, cfg: cfg, nonces: newNonces()}, nil
}

// greet learns the chain's id, and runs alongside in the same round trip.
func (c *Client) greet(ctx context.Context, alongside func(context.Context)) error {
	// A mistyped URL should fail at once, not after the patience due to a node that once answered.
	ctx = impatient(ctx)
	var id hexutil.Uint64
	var group errgroup.Group
	group.Go(func() error { return c.call(ctx, &id, "eth_chainId") })
	alongside(ctx)
	if err := group.Wait(); err != nil {
		return fmt.Errorf("%w; check the RPC URL and that the node is running (%w)", err, fault.StartDevnet)
	}
	c.chainID = uint64(id)
	if want := c.cfg.ChainID; want != 0 && want != c.chainID {
		return fmt.Errorf("%w: %s serves chain %d, but chain %d is expected; use a node of that chain",
			ErrWrongChain, c.name, c.chainID, want)
	}
	return nil
}

func (c *Client) checkVersion(reply []byte, err error) error {
	where := fmt.Sprintf("at %s on chain %d", c.cfg.Contract, c.chainID)
	switch {
	case isRevert(err), err == nil && len(reply) != 0 && len(reply) != common.HashLength:
		return fmt.Errorf("%w %s, but some other contract; check the address", ErrNoContract, where)
	case err != nil:
		return err
	case len(reply) == 0:
		return fmt.Errorf("%w %s; check the address and the RPC URL. If the chain is new or was reset, %w",
			ErrNoContract, where, fault.Deploy)
	}
	if version := new(big.Int).SetBytes(reply); version.Cmp(big.NewInt(contractVersion)) != 0 {
		return fmt.Errorf("the contract %s has version %s, and this program knows only version %d; check the address or upgrade holdfast",
			where, version, contractVersion)
	}
	return nil
}

// WithKey returns a client for another account that shares this one's connection.
func (c *Client) WithKey(key *ecdsa.PrivateKey) *Client {
	other := &Client{node: c.node, cfg: c.cfg, nonces: newNonces()}
	other.cfg.Key = key
	return other
}

// Close drops the connection, also for clients made by WithKey.
func (c *Client) Close() { c.disconnect() }

// Address is the client's account, or zero if it has no key.
func (c *Client) Address() common.Address {
	if c.cfg.Key == nil {
		return common.Address{}
	}
	return crypto.PubkeyToAddress(c.cfg.Key.PublicKey)
}

// Domain names the chain and the contract.
func (c *Client) Domain() Domain { return Domain{ChainID: c.chainID, Contract: c.cfg.Contract} }

// Dev reports whether the chain has the id of a development chain, 1337 or 31337.
func (c *Client) Dev() bool { return c.isDev() }

func (c *Client) message(data []byte) message {
	return message{From: c.Address(), To: &c.cfg.Contract, Data: data}
}

// view runs one of the contract's views at the head of the chain.
func view[T any](ctx context.Context, c *Client, data []byte, unpack func([]byte) (T, error)) (T, error) {
	return viewAt(ctx, c, "latest", data, unpack)
}

func viewAt[T any](ctx context.Context, c *Client, block string, data []byte, unpack func([]byte) (T, error)) (T, error) {
	reply, err := c.simulate(ctx, c.message(data), block)
	if err == nil && len(reply) == 0 {
		err = fmt.Errorf("%w at %s in chain block %s: the chain was reset or rolled back", ErrNoContract, c.cfg.Contract, block)
	}
	if err != nil {
		var none T
		return none, err
	}
	return unpack(reply)
}
