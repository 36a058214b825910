package node

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"
)

// ErrForeignHeader says that a chain's headers can't be shown to a contract.
var ErrForeignHeader = errors.New("its headers have fields that this program does not know, and the node does not serve debug_getRawHeader")

// EncodedHeader returns the bytes whose hash is a chain block's.
func (n *Node) EncodedHeader(ctx context.Context, hash common.Hash) ([]byte, error) {
	var fields json.RawMessage
	if err := n.Conn.call(ctx, &fields, "eth_getBlockByHash", hash, false); err != nil {
		return nil, err
	} else if len(fields) == 0 || string(fields) == "null" {
		return nil, fmt.Errorf("%s has no chain block %s: %w", n.Conn.Name, hash, ErrReorged)
	}
	var header types.Header
	if json.Unmarshal(fields, &header) == nil && header.Hash() == hash {
		return rlp.EncodeToBytes(&header)
	}
	// A fork that is newer than this program has added a field, and only the node knows where.
	var raw hexutil.Bytes
	if err := n.Conn.call(ctx, &raw, "debug_getRawHeader", hash); err != nil && isFatal(ctx, err) {
		return nil, err
	} else if crypto.Keccak256Hash(raw) != hash {
		return nil, fmt.Errorf("chain %d: %w", n.ChainID, ErrForeignHeader)
	}
	return raw, nil
}
