package node

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

// Node reads one chain.
type Node struct {
	Conn    *Conn
	ChainID uint64 // set by Identify
	log     zerolog.Logger
	heads   headCache
	logSpan logSpan
}

// New makes no request. Patience is how long to retry a node that cannot be reached.
func New(url string, patience time.Duration, log zerolog.Logger) (*Node, error) {
	u, err := parseRPC(url)
	if err != nil {
		return nil, err
	}
	return &Node{Conn: newConn(u, patience), log: log, logSpan: logSpan{now: maxLogSpan, most: maxLogSpan}}, nil
}

// Identify learns the chain's id, which must be want unless that is 0. Only Simulate may be called before it returns.
func (n *Node) Identify(ctx context.Context, want uint64) (err error) {
	// A mistyped URL should fail at once, not after the patience due to a node that once answered.
	if n.ChainID, err = n.Conn.quantity(FailFast(ctx), "eth_chainId"); err != nil {
		return fmt.Errorf("%w; check the RPC URL and that the node is running (%w)", err, fault.StartDevnet)
	}
	if want != 0 && want != n.ChainID {
		return fmt.Errorf("%w: %s serves chain %d, but chain %d is expected; use a node of that chain", ErrWrongChain, n.Conn.Name, n.ChainID, want)
	}
	return nil
}

// CheckChain makes sure that the node still serves the chain that it did at Identify.
func (n *Node) CheckChain(ctx context.Context) error {
	id, err := n.Conn.quantity(ctx, "eth_chainId")
	if err == nil && id != n.ChainID {
		return fmt.Errorf("%w: %s now serves chain %d, not chain %d", ErrWrongChain, n.Conn.Name, id, n.ChainID)
	}
	return err
}

// Dev reports whether the chain has the id of a development chain.
func (n *Node) Dev() bool { return n.ChainID == 1337 || n.ChainID == 31337 }

// polling paces a wait: briskly at first, for chains that mine at once, then slower.
func (n *Node) polling() retry.Policy {
	if n.Dev() {
		return retry.Policy{First: 2 * time.Millisecond, Longest: 30 * time.Millisecond, Factor: 1.25}
	}
	return retry.Policy{First: 50 * time.Millisecond, Longest: 2 * time.Second, Factor: 1.5}
}

// Message is the argument of eth_call and its relatives. Without To it creates a contract.
type Message struct {
	From  common.Address  `json:"from"`
	To    *common.Address `json:"to,omitempty"`
	Data  hexutil.Bytes   `json:"data,omitempty"`
	Gas   hexutil.Uint64  `json:"gas,omitempty"`
	Value *hexutil.Big    `json:"value,omitempty"`
}

// Simulate runs a call in the chain block of that number or tag, and changes nothing.
func (n *Node) Simulate(ctx context.Context, m Message, block string) ([]byte, error) {
	var reply hexutil.Bytes
	err := n.Conn.call(ctx, &reply, "eth_call", m, block)
	return reply, err
}

// Balance is an account's balance, in wei.
func (n *Node) Balance(ctx context.Context, account common.Address) (*big.Int, error) {
	var balance hexutil.Big
	err := n.Conn.call(ctx, &balance, "eth_getBalance", account, "latest")
	return balance.ToInt(), err
}

// Code is a contract's, and empty for any other account.
func (n *Node) Code(ctx context.Context, account common.Address) ([]byte, error) {
	var code hexutil.Bytes
	err := n.Conn.call(ctx, &code, "eth_getCode", account, "latest")
	return code, err
}
