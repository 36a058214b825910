package devnet

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
)

// The unlocked account. Its key is public, like the ether it holds.
var (
	faucetKey = crypto.ToECDSAUnsafe(crypto.Keccak256([]byte("holdfast devnet faucet")))
	faucet    = crypto.PubkeyToAddress(faucetKey.PublicKey)
)

// faucetAPI replaces geth's account methods, which would need a keystore on disk.
type faucetAPI struct {
	chain *Chain
	mu    sync.Mutex // gives each transaction its own nonce
}

// Accounts lists the unlocked account.
func (*faucetAPI) Accounts() []common.Address { return []common.Address{faucet} }

type transactionArgs struct {
	From  common.Address
	To    *common.Address
	Value *hexutil.Big
	Gas   hexutil.Uint64
	Data  hexutil.Bytes
	Input hexutil.Bytes
}

// SendTransaction sends from the unlocked account, and chooses the nonce and fees itself.
func (api *faucetAPI) SendTransaction(_ context.Context, args transactionArgs) (common.Hash, error) {
	if args.From != faucet {
		return common.Hash{}, errors.New("unknown account")
	}
	if args.Input == nil {
		args.Input = args.Data
	}
	api.mu.Lock()
	defer api.mu.Unlock()
	chain, pool := api.chain.eth.BlockChain(), api.chain.eth.TxPool()
	feeCap := new(big.Int).Lsh(chain.CurrentBlock().BaseFee, 4)
	tx, err := types.SignNewTx(faucetKey, types.LatestSigner(chain.Config()), &types.DynamicFeeTx{
		ChainID: chain.Config().ChainID, Nonce: pool.PoolNonce(faucet),
		GasTipCap: big.NewInt(1), GasFeeCap: feeCap, Gas: cmp.Or(uint64(args.Gas), params.MaxTxGas),
		To: args.To, Value: (*big.Int)(args.Value), Data: args.Input,
	})
	if err != nil {
		return common.Hash{}, err
	}
	return tx.Hash(), pool.Add([]*types.Transaction{tx}, true)[0]
}
