// Code generated - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package harness

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"time"

	ethereum "github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/event"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = errors.New
	_ = big.NewInt
	_ = strings.NewReader
	_ = ethereum.NotFound
	_ = bind.Bind
	_ = common.Big1
	_ = types.BloomLookup
	_ = event.NewSubscription
	_ = abi.ConvertType
	_ = time.Tick
	_ = context.Background
)

// TokenFaults is an auto generated low-level Go binding around an user-defined struct.
type TokenFaults struct {
	FeePerMille          uint16
	ReturnsNothing       bool
	ReturnsFalse         bool
	ApprovesOnlyFromZero bool
}

// TokenMetaData contains all meta data concerning the Token contract.
var TokenMetaData = &bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"uint8\",\"name\":\"places\",\"type\":\"uint8\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"blocked\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"callee\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"callBack\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"callbackReply\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"callbackSucceeded\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"faults\",\"outputs\":[{\"internalType\":\"uint16\",\"name\":\"feePerMille\",\"type\":\"uint16\"},{\"internalType\":\"bool\",\"name\":\"returnsNothing\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"returnsFalse\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"approvesOnlyFromZero\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"mint\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"isBlocked\",\"type\":\"bool\"}],\"name\":\"setBlocked\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint16\",\"name\":\"feePerMille\",\"type\":\"uint16\"},{\"internalType\":\"bool\",\"name\":\"returnsNothing\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"returnsFalse\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"approvesOnlyFromZero\",\"type\":\"bool\"}],\"internalType\":\"structToken.Faults\",\"name\":\"chosen\",\"type\":\"tuple\"}],\"name\":\"setFaults\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	Bin: "0x60806040523461021b57610eaf803803806100198161021f565b92833981019060408183031261021b5780516001600160401b03811161021b5781019082601f8301121561021b5781516001600160401b0381116102075761006a601f8201601f191660200161021f565b938185526020828501011161021b576020815f92828096018388015e85010152015160ff811680910361021b576001805460ff191691909117905580516001600160401b038111610207575f54600181811c911680156101fd575b60208210146101e957601f811161017c575b50602091601f821160011461011e579181925f92610113575b50508160011b915f199060031b1c1916175f555b604051610c6a90816102458239f35b015190505f806100f0565b601f198216925f8052805f20915f5b8581106101645750836001951061014c575b505050811b015f55610104565b01515f1960f88460031b161c191690555f808061013f565b9192602060018192868501518155019401920161012d565b818111156100d7575f8052601f820160051c7f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e563602084106101e1575b81601f9101920160051c03905f5b8281106101d45750506100d7565b5f828201556001016101c6565b5f91506101b8565b634e487b7160e01b5f52602260045260245ffd5b90607f16906100c5565b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b6040519190601f01601f191682016001600160401b038111838210176102075760405256fe608060405260033611610010575f80fd5b5f3560e01c80620af2a114610791578063095ea7b3146106b957806323b872dd14610657578063313ce5671461063757806340c10f19146105f9578063415aeaa5146105d757806370a082311461059f57806395d89b41146104fd578063a9059cbb146104cb578063b72ddcf314610482578063ba22bba0146102c1578063d4a403cd146101df578063dd62ed3e1461018b578063e3d2a871146100fd5763e5962195146100bc575f80fd5b346100f95760203660031901126100f9576001600160a01b036100dd6107dd565b165f526005602052602060ff60405f2054166040519015158152f35b5f80fd5b346100f95760803660031901126100f95760043561ffff81168091036100f95760025460243590811515918281036100f9575060443591821515928381036100f9575060643591821515908184036100f95764ff0000000062ff00009263ff000000955060201b169564ff00000000199163ffffffff191617169160101b16179160181b1617176002555f80f35b346100f95760403660031901126100f9576101a46107dd565b6001600160a01b036101b46107f3565b91165f5260046020526001600160a01b0360405f2091165f52602052602060405f2054604051908152f35b346100f9575f3660031901126100f9576040515f6006546101ff81610809565b808452906001811690811561029d575060011461023f575b61023b8361022781850382610841565b604051918291602083526020830190610877565b0390f35b91905060065f527ff652222313e28459528d920b65115c16c04f3efc82aaedc97be59f3f377c0d3f915f905b80821061028357509091508101602001610227610217565b91926001816020925483858801015201910190929161026b565b60ff191660208086019190915291151560051b840190910191506102279050610217565b346100f95760403660031901126100f9576102da6107dd565b6024359067ffffffffffffffff82116100f957366023830112156100f957816004013567ffffffffffffffff81116100f95736602482850101116100f957610323600854610809565b601f8111610414575b505f601f821160011461039257819061035b93945f92610384575b50508160011b915f199060031b1c19161790565b6008555b610100600160a81b036007549160081b1690610100600160a81b031916176007555f80f35b602492500101358480610347565b601f198216937ff3f7a9fe364faab93b216da50a3214154f22a0a2b415b23a84c8169e8b636ee3915f5b8681106103f957508360019596106103dd575b505050811b0160085561035f565b01602401355f19600384901b60f8161c191690558380806103cf565b909260206001819260248787010135815501940191016103bc565b8181111561032c5760085f52601f820160051c7ff3f7a9fe364faab93b216da50a3214154f22a0a2b415b23a84c8169e8b636ee36020841061047a575b81601f9101920160051c03905f5b82811061046d57505061032c565b5f8282015560010161045f565b5f9150610451565b346100f9575f3660031901126100f957608060025460ff6040519161ffff81168352818160101c1615156020840152818160181c161515604084015260201c1615156060820152f35b346100f95760403660031901126100f95760206104f36104e96107dd565b60243590336108de565b6040519015158152f35b346100f9575f3660031901126100f9576040515f5f5461051c81610809565b808452906001811690811561029d57506001146105435761023b8361022781850382610841565b5f8080527f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e563939250905b80821061058557509091508101602001610227610217565b91926001816020925483858801015201910190929161056d565b346100f95760203660031901126100f9576001600160a01b036105c06107dd565b165f526003602052602060405f2054604051908152f35b346100f9575f3660031901126100f957602060ff600754166040519015158152f35b346100f95760403660031901126100f9576001600160a01b0361061a6107dd565b165f52600360205260405f2061063360243582546108bc565b9055005b346100f9575f3660031901126100f957602060ff60015416604051908152f35b346100f95760603660031901126100f95760206104f36106756107dd565b61067d6107f3565b604435916001600160a01b0381165f526004855260405f206001600160a01b0333165f52855260405f206106b284825461089b565b90556108de565b346100f95760403660031901126100f9576106d26107dd565b6024359060ff60025460201c16158015610789575b8015610762575b1561071d57335f5260046020526001600160a01b0360405f2091165f5260205260405f205560206104f36108c9565b60405162461bcd60e51b815260206004820152600d60248201527f6e6f742066726f6d207a65726f000000000000000000000000000000000000006044820152606490fd5b50335f52600460205260405f206001600160a01b0382165f5260205260405f2054156106ee565b5081156106e7565b346100f95760403660031901126100f9576107aa6107dd565b602435908115158092036100f9576001600160a01b03165f52600560205260405f209060ff801983541691161790555f80f35b600435906001600160a01b03821682036100f957565b602435906001600160a01b03821682036100f957565b90600182811c92168015610837575b602083101461082357565b634e487b7160e01b5f52602260045260245ffd5b91607f1691610818565b90601f8019910116810190811067ffffffffffffffff82111761086357604052565b634e487b7160e01b5f52604160045260245ffd5b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b919082039182116108a857565b634e487b7160e01b5f52601160045260245ffd5b919082018092116108a857565b60ff60025460101c16156108d957005b600190565b91909160ff60025460181c16610c63576001600160a01b031690815f52600560205260ff60405f2054161580610c43575b15610c1457815f52600360205260405f2061092b82825461089b565b905561ffff600254168082029082820414821517156108a8577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef916001600160a01b0361097e6103e8602094048361089b565b951694855f526003835261099760405f209182546108bc565b9055604051908152a36007546001600160a01b038160081c1690816109c4575b50506109c16108c9565b90565b610100600160a81b0319166007556040515f6008546109e281610809565b9060018116908115610bff5750600114610bb0575b5091815f809493819403925af1903d15610ba8573d9167ffffffffffffffff83116108635760405192610a34601f8201601f191660200185610841565b83523d5f602085013e5b825167ffffffffffffffff811161086357610a5a600654610809565b601f8111610b3a575b506020601f8211600114610ab9578190610a939394955f92610aae5750508160011b915f199060031b1c19161790565b6006555b60ff80196007541691151516176007555f806109b7565b015190505f80610347565b601f1982169060065f527ff652222313e28459528d920b65115c16c04f3efc82aaedc97be59f3f377c0d3f915f5b818110610b2257509583600195969710610b0a575b505050811b01600655610a97565b01515f1960f88460031b161c191690555f8080610afc565b9192602060018192868b015181550194019201610ae7565b81811115610a635760065f52601f820160051c7ff652222313e28459528d920b65115c16c04f3efc82aaedc97be59f3f377c0d3f60208410610ba0575b81601f9101920160051c03905f5b828110610b93575050610a63565b5f82820155600101610b85565b5f9150610b77565b606091610a3e565b905060085f527ff3f7a9fe364faab93b216da50a3214154f22a0a2b415b23a84c8169e8b636ee35f905b828210610beb5750508101816109f7565b600181602092548487015201910190610bda565b60ff19168452508015150282019050816109f7565b60405162461bcd60e51b8152602060048201526007602482015266189b1bd8dad95960ca1b6044820152606490fd5b506001600160a01b0383165f52600560205260ff60405f2054161561090f565b5050505f9056",
}

// TokenABI is the input ABI used to generate the binding from.
// Deprecated: Use TokenMetaData.ABI instead.
var TokenABI = TokenMetaData.ABI

// TokenBin is the compiled bytecode used for deploying new contracts.
// Deprecated: Use TokenMetaData.Bin instead.
var TokenBin = TokenMetaData.Bin

// DeployToken deploys a new Ethereum contract, binding an instance of Token to it.
func DeployToken(auth *bind.TransactOpts, backend bind.ContractBackend, name string, places uint8) (common.Address, *types.Transaction, *Token, error) {
	parsed, err := TokenMetaData.GetAbi()
	if err != nil {
		return common.Address{}, nil, nil, err
	}
	if parsed == nil {
		return common.Address{}, nil, nil, errors.New("GetABI returned nil")
	}

	address, tx, contract, err := bind.DeployContract(auth, *parsed, common.FromHex(TokenBin), backend, name, places)
	if err != nil {
		return common.Address{}, nil, nil, err
	}
	return address, tx, &Token{TokenCaller: TokenCaller{contract: contract}, TokenTransactor: TokenTransactor{contract: contract}, TokenFilterer: TokenFilterer{contract: contract}}, nil
}

// Token is an auto generated Go binding around an Ethereum contract.
type Token struct {
	TokenCaller     // Read-only binding to the contract
	TokenTransactor // Write-only binding to the contract
	TokenFilterer   // Log filterer for contract events
}

// TokenCaller is an auto generated read-only Go binding around an Ethereum contract.
type TokenCaller struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// TokenTransactor is an auto generated write-only Go binding around an Ethereum contract.
type TokenTransactor struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// TokenFilterer is an auto generated log filtering Go binding around an Ethereum contract events.
type TokenFilterer struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// TokenSession is an auto generated Go binding around an Ethereum contract,
// with pre-set call and transact options.
type TokenSession struct {
	Contract     *Token            // Generic contract binding to set the session for
	CallOpts     bind.CallOpts     // Call options to use throughout this session
	TransactOpts bind.TransactOpts // Transaction auth options to use throughout this session
}

// TokenCallerSession is an auto generated read-only Go binding around an Ethereum contract,
// with pre-set call options.
type TokenCallerSession struct {
	Contract *TokenCaller  // Generic contract caller binding to set the session for
	CallOpts bind.CallOpts // Call options to use throughout this session
}

// TokenTransactorSession is an auto generated write-only Go binding around an Ethereum contract,
// with pre-set transact options.
type TokenTransactorSession struct {
	Contract     *TokenTransactor  // Generic contract transactor binding to set the session for
	TransactOpts bind.TransactOpts // Transaction auth options to use throughout this session
}

// TokenRaw is an auto generated low-level Go binding around an Ethereum contract.
type TokenRaw struct {
	Contract *Token // Generic contract binding to access the raw methods on
}

// TokenCallerRaw is an auto generated low-level read-only Go binding around an Ethereum contract.
type TokenCallerRaw struct {
	Contract *TokenCaller // Generic read-only contract binding to access the raw methods on
}

// TokenTransactorRaw is an auto generated low-level write-only Go binding around an Ethereum contract.
type TokenTransactorRaw struct {
	Contract *TokenTransactor // Generic write-only contract binding to access the raw methods on
}

// NewToken creates a new instance of Token, bound to a specific deployed contract.
func NewToken(address common.Address, backend bind.ContractBackend) (*Token, error) {
	contract, err := bindToken(address, backend, backend, backend)
	if err != nil {
		return nil, err
	}
	return &Token{TokenCaller: TokenCaller{contract: contract}, TokenTransactor: TokenTransactor{contract: contract}, TokenFilterer: TokenFilterer{contract: contract}}, nil
}

// NewTokenCaller creates a new read-only instance of Token, bound to a specific deployed contract.
func NewTokenCaller(address common.Address, caller bind.ContractCaller) (*TokenCaller, error) {
	contract, err := bindToken(address, caller, nil, nil)
	if err != nil {
		return nil, err
	}
	return &TokenCaller{contract: contract}, nil
}

// NewTokenTransactor creates a new write-only instance of Token, bound to a specific deployed contract.
func NewTokenTransactor(address common.Address, transactor bind.ContractTransactor) (*TokenTransactor, error) {
	contract, err := bindToken(address, nil, transactor, nil)
	if err != nil {
		return nil, err
	}
	return &TokenTransactor{contract: contract}, nil
}

// NewTokenFilterer creates a new log filterer instance of Token, bound to a specific deployed contract.
func NewTokenFilterer(address common.Address, filterer bind.ContractFilterer) (*TokenFilterer, error) {
	contract, err := bindToken(address, nil, nil, filterer)
	if err != nil {
		return nil, err
	}
	return &TokenFilterer{contract: contract}, nil
}

// bindToken binds a generic wrapper to an already deployed contract.
func bindToken(address common.Address, caller bind.ContractCaller, transactor bind.ContractTransactor, filterer bind.ContractFilterer) (*bind.BoundContract, error) {
	parsed, err := TokenMetaData.GetAbi()
	if err != nil {
		return nil, err
	}
	return bind.NewBoundContract(address, *parsed, caller, transactor, filterer), nil
}

// Call invokes the (constant) contract method with params as input values and
// sets the output to result. The result type might be a single field for simple
// returns, a slice of interfaces for anonymous returns and a struct for named
// returns.
func (_Token *TokenRaw) Call(opts *bind.CallOpts, result *[]interface{}, method string, params ...interface{}) error {
	return _Token.Contract.TokenCaller.contract.Call(opts, result, method, params...)
}

// Transfer initiates a plain transaction to move funds to the contract, calling
// its default method if one is available.
func (_Token *TokenRaw) Transfer(opts *bind.TransactOpts) (*types.Transaction, error) {
	return _Token.Contract.TokenTransactor.contract.Transfer(opts)
}

// Transact invokes the (paid) contract method with params as input values.
func (_Token *TokenRaw) Transact(opts *bind.TransactOpts, method string, params ...interface{}) (*types.Transaction, error) {
	return _Token.Contract.TokenTransactor.contract.Transact(opts, method, params...)
}

// Call invokes the (constant) contract method with params as input values and
// sets the output to result. The result type might be a single field for simple
// returns, a slice of interfaces for anonymous returns and a struct for named
// returns.
func (_Token *TokenCallerRaw) Call(opts *bind.CallOpts, result *[]interface{}, method string, params ...interface{}) error {
	return _Token.Contract.contract.Call(opts, result, method, params...)
}

// Transfer initiates a plain transaction to move funds to the contract, calling
// its default method if one is available.
func (_Token *TokenTransactorRaw) Transfer(opts *bind.TransactOpts) (*types.Transaction, error) {
	return _Token.Contract.contract.Transfer(opts)
}

// Transact invokes the (paid) contract method with params as input values.
func (_Token *TokenTransactorRaw) Transact(opts *bind.TransactOpts, method string, params ...interface{}) (*types.Transaction, error) {
	return _Token.Contract.contract.Transact(opts, method, params...)
}

// Allowance is a free data retrieval call binding the contract method 0xdd62ed3e.
//
// Solidity: function allowance(address account, address spender) view returns(uint256)
func (_Token *TokenCaller) Allowance(opts *bind.CallOpts, account common.Address, spender common.Address) (*big.Int, error) {
	var out []interface{}
	err := _Token.contract.Call(opts, &out, "allowance", account, spender)

	if err != nil {
		return *new(*big.Int), err
	}

	out0 := *abi.ConvertType(out[0], new(*big.Int)).(**big.Int)

	return out0, err

}

// Allowance is a free data retrieval call binding the contract method 0xdd62ed3e.
//
// Solidity: function allowance(address account, address spender) view returns(uint256)
func (_Token *TokenSession) Allowance(account common.Address, spender common.Address) (*big.Int, error) {
	return _Token.Contract.Allowance(&_Token.CallOpts, account, spender)
}

// Allowance is a free data retrieval call binding the contract method 0xdd62ed3e.
//
// Solidity: function allowance(address account, address spender) view returns(uint256)
func (_Token *TokenCallerSession) Allowance(account common.Address, spender common.Address) (*big.Int, error) {
	return _Token.Contract.Allowance(&_Token.CallOpts, account, spender)
}

// BalanceOf is a free data retrieval call binding the contract method 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (_Token *TokenCaller) BalanceOf(opts *bind.CallOpts, account common.Address) (*big.Int, error) {
	var out []interface{}
	err := _Token.contract.Call(opts, &out, "balanceOf", account)

	if err != nil {
		return *new(*big.Int), err
	}

	out0 := *abi.ConvertType(out[0], new(*big.Int)).(**big.Int)

	return out0, err

}

// BalanceOf is a free data retrieval call binding the contract method 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (_Token *TokenSession) BalanceOf(account common.Address) (*big.Int, error) {
	return _Token.Contract.BalanceOf(&_Token.CallOpts, account)
}

// BalanceOf is a free data retrieval call binding the contract method 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (_Token *TokenCallerSession) BalanceOf(account common.Address) (*big.Int, error) {
	return _Token.Contract.BalanceOf(&_Token.CallOpts, account)
}

// Blocked is a free data retrieval call binding the contract method 0xe5962195.
//
// Solidity: function blocked(address account) view returns(bool)
func (_Token *TokenCaller) Blocked(opts *bind.CallOpts, account common.Address) (bool, error) {
	var out []interface{}
	err := _Token.contract.Call(opts, &out, "blocked", account)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// Blocked is a free data retrieval call binding the contract method 0xe5962195.
//
// Solidity: function blocked(address account) view returns(bool)
func (_Token *TokenSession) Blocked(account common.Address) (bool, error) {
	return _Token.Contract.Blocked(&_Token.CallOpts, account)
}

// Blocked is a free data retrieval call binding the contract method 0xe5962195.
//
// Solidity: function blocked(address account) view returns(bool)
func (_Token *TokenCallerSession) Blocked(account common.Address) (bool, error) {
	return _Token.Contract.Blocked(&_Token.CallOpts, account)
}

// CallbackReply is a free data retrieval call binding the contract method 0xd4a403cd.
//
// Solidity: function callbackReply() view returns(bytes)
func (_Token *TokenCaller) CallbackReply(opts *bind.CallOpts) ([]byte, error) {
	var out []interface{}
	err := _Token.contract.Call(opts, &out, "callbackReply")

	if err != nil {
		return *new([]byte), err
	}

	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)

	return out0, err

}

// CallbackReply is a free data retrieval call binding the contract method 0xd4a403cd.
//
// Solidity: function callbackReply() view returns(bytes)
func (_Token *TokenSession) CallbackReply() ([]byte, error) {
	return _Token.Contract.CallbackReply(&_Token.CallOpts)
}

// CallbackReply is a free data retrieval call binding the contract method 0xd4a403cd.
//
// Solidity: function callbackReply() view returns(bytes)
func (_Token *TokenCallerSession) CallbackReply() ([]byte, error) {
	return _Token.Contract.CallbackReply(&_Token.CallOpts)
}

// CallbackSucceeded is a free data retrieval call binding the contract method 0x415aeaa5.
//
// Solidity: function callbackSucceeded() view returns(bool)
func (_Token *TokenCaller) CallbackSucceeded(opts *bind.CallOpts) (bool, error) {
	var out []interface{}
	err := _Token.contract.Call(opts, &out, "callbackSucceeded")

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// CallbackSucceeded is a free data retrieval call binding the contract method 0x415aeaa5.
//
// Solidity: function callbackSucceeded() view returns(bool)
func (_Token *TokenSession) CallbackSucceeded() (bool, error) {
	return _Token.Contract.CallbackSucceeded(&_Token.CallOpts)
}

// CallbackSucceeded is a free data retrieval call binding the contract method 0x415aeaa5.
//
// Solidity: function callbackSucceeded() view returns(bool)
func (_Token *TokenCallerSession) CallbackSucceeded() (bool, error) {
	return _Token.Contract.CallbackSucceeded(&_Token.CallOpts)
}

// Decimals is a free data retrieval call binding the contract method 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (_Token *TokenCaller) Decimals(opts *bind.CallOpts) (uint8, error) {
	var out []interface{}
	err := _Token.contract.Call(opts, &out, "decimals")

	if err != nil {
		return *new(uint8), err
	}

	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)

	return out0, err

}

// Decimals is a free data retrieval call binding the contract method 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (_Token *TokenSession) Decimals() (uint8, error) {
	return _Token.Contract.Decimals(&_Token.CallOpts)
}

// Decimals is a free data retrieval call binding the contract method 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (_Token *TokenCallerSession) Decimals() (uint8, error) {
	return _Token.Contract.Decimals(&_Token.CallOpts)
}

// Faults is a free data retrieval call binding the contract method 0xb72ddcf3.
//
// Solidity: function faults() view returns(uint16 feePerMille, bool returnsNothing, bool returnsFalse, bool approvesOnlyFromZero)
func (_Token *TokenCaller) Faults(opts *bind.CallOpts) (struct {
	FeePerMille          uint16
	ReturnsNothing       bool
	ReturnsFalse         bool
	ApprovesOnlyFromZero bool
}, error) {
	var out []interface{}
	err := _Token.contract.Call(opts, &out, "faults")

	outstruct := new(struct {
		FeePerMille          uint16
		ReturnsNothing       bool
		ReturnsFalse         bool
		ApprovesOnlyFromZero bool
	})
	if err != nil {
		return *outstruct, err
	}

	outstruct.FeePerMille = *abi.ConvertType(out[0], new(uint16)).(*uint16)
	outstruct.ReturnsNothing = *abi.ConvertType(out[1], new(bool)).(*bool)
	outstruct.ReturnsFalse = *abi.ConvertType(out[2], new(bool)).(*bool)
	outstruct.ApprovesOnlyFromZero = *abi.ConvertType(out[3], new(bool)).(*bool)

	return *outstruct, err

}

// Faults is a free data retrieval call binding the contract method 0xb72ddcf3.
//
// Solidity: function faults() view returns(uint16 feePerMille, bool returnsNothing, bool returnsFalse, bool approvesOnlyFromZero)
func (_Token *TokenSession) Faults() (struct {
	FeePerMille          uint16
	ReturnsNothing       bool
	ReturnsFalse         bool
	ApprovesOnlyFromZero bool
}, error) {
	return _Token.Contract.Faults(&_Token.CallOpts)
}

// Faults is a free data retrieval call binding the contract method 0xb72ddcf3.
//
// Solidity: function faults() view returns(uint16 feePerMille, bool returnsNothing, bool returnsFalse, bool approvesOnlyFromZero)
func (_Token *TokenCallerSession) Faults() (struct {
	FeePerMille          uint16
	ReturnsNothing       bool
	ReturnsFalse         bool
	ApprovesOnlyFromZero bool
}, error) {
	return _Token.Contract.Faults(&_Token.CallOpts)
}

// Symbol is a free data retrieval call binding the contract method 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (_Token *TokenCaller) Symbol(opts *bind.CallOpts) (string, error) {
	var out []interface{}
	err := _Token.contract.Call(opts, &out, "symbol")

	if err != nil {
		return *new(string), err
	}

	out0 := *abi.ConvertType(out[0], new(string)).(*string)

	return out0, err

}

// Symbol is a free data retrieval call binding the contract method 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (_Token *TokenSession) Symbol() (string, error) {
	return _Token.Contract.Symbol(&_Token.CallOpts)
}

// Symbol is a free data retrieval call binding the contract method 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (_Token *TokenCallerSession) Symbol() (string, error) {
	return _Token.Contract.Symbol(&_Token.CallOpts)
}

// Approve is a paid mutator transaction binding the contract method 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 amount) returns(bool)
func (_Token *TokenTransactor) Approve(opts *bind.TransactOpts, spender common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.contract.Transact(opts, "approve", spender, amount)
}

// Approve is a paid mutator transaction binding the contract method 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 amount) returns(bool)
func (_Token *TokenSession) Approve(spender common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.Contract.Approve(&_Token.TransactOpts, spender, amount)
}

// Approve is a paid mutator transaction binding the contract method 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 amount) returns(bool)
func (_Token *TokenTransactorSession) Approve(spender common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.Contract.Approve(&_Token.TransactOpts, spender, amount)
}

// CallBack is a paid mutator transaction binding the contract method 0xba22bba0.
//
// Solidity: function callBack(address callee, bytes data) returns()
func (_Token *TokenTransactor) CallBack(opts *bind.TransactOpts, callee common.Address, data []byte) (*types.Transaction, error) {
	return _Token.contract.Transact(opts, "callBack", callee, data)
}

// CallBack is a paid mutator transaction binding the contract method 0xba22bba0.
//
// Solidity: function callBack(address callee, bytes data) returns()
func (_Token *TokenSession) CallBack(callee common.Address, data []byte) (*types.Transaction, error) {
	return _Token.Contract.CallBack(&_Token.TransactOpts, callee, data)
}

// CallBack is a paid mutator transaction binding the contract method 0xba22bba0.
//
// Solidity: function callBack(address callee, bytes data) returns()
func (_Token *TokenTransactorSession) CallBack(callee common.Address, data []byte) (*types.Transaction, error) {
	return _Token.Contract.CallBack(&_Token.TransactOpts, callee, data)
}

// Mint is a paid mutator transaction binding the contract method 0x40c10f19.
//
// Solidity: function mint(address account, uint256 amount) returns()
func (_Token *TokenTransactor) Mint(opts *bind.TransactOpts, account common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.contract.Transact(opts, "mint", account, amount)
}

// Mint is a paid mutator transaction binding the contract method 0x40c10f19.
//
// Solidity: function mint(address account, uint256 amount) returns()
func (_Token *TokenSession) Mint(account common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.Contract.Mint(&_Token.TransactOpts, account, amount)
}

// Mint is a paid mutator transaction binding the contract method 0x40c10f19.
//
// Solidity: function mint(address account, uint256 amount) returns()
func (_Token *TokenTransactorSession) Mint(account common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.Contract.Mint(&_Token.TransactOpts, account, amount)
}

// SetBlocked is a paid mutator transaction binding the contract method 0x000af2a1.
//
// Solidity: function setBlocked(address account, bool isBlocked) returns()
func (_Token *TokenTransactor) SetBlocked(opts *bind.TransactOpts, account common.Address, isBlocked bool) (*types.Transaction, error) {
	return _Token.contract.Transact(opts, "setBlocked", account, isBlocked)
}

// SetBlocked is a paid mutator transaction binding the contract method 0x000af2a1.
//
// Solidity: function setBlocked(address account, bool isBlocked) returns()
func (_Token *TokenSession) SetBlocked(account common.Address, isBlocked bool) (*types.Transaction, error) {
	return _Token.Contract.SetBlocked(&_Token.TransactOpts, account, isBlocked)
}

// SetBlocked is a paid mutator transaction binding the contract method 0x000af2a1.
//
// Solidity: function setBlocked(address account, bool isBlocked) returns()
func (_Token *TokenTransactorSession) SetBlocked(account common.Address, isBlocked bool) (*types.Transaction, error) {
	return _Token.Contract.SetBlocked(&_Token.TransactOpts, account, isBlocked)
}

// SetFaults is a paid mutator transaction binding the contract method 0xe3d2a871.
//
// Solidity: function setFaults((uint16,bool,bool,bool) chosen) returns()
func (_Token *TokenTransactor) SetFaults(opts *bind.TransactOpts, chosen TokenFaults) (*types.Transaction, error) {
	return _Token.contract.Transact(opts, "setFaults", chosen)
}

// SetFaults is a paid mutator transaction binding the contract method 0xe3d2a871.
//
// Solidity: function setFaults((uint16,bool,bool,bool) chosen) returns()
func (_Token *TokenSession) SetFaults(chosen TokenFaults) (*types.Transaction, error) {
	return _Token.Contract.SetFaults(&_Token.TransactOpts, chosen)
}

// SetFaults is a paid mutator transaction binding the contract method 0xe3d2a871.
//
// Solidity: function setFaults((uint16,bool,bool,bool) chosen) returns()
func (_Token *TokenTransactorSession) SetFaults(chosen TokenFaults) (*types.Transaction, error) {
	return _Token.Contract.SetFaults(&_Token.TransactOpts, chosen)
}

// Transfer is a paid mutator transaction binding the contract method 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 amount) returns(bool)
func (_Token *TokenTransactor) Transfer(opts *bind.TransactOpts, to common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.contract.Transact(opts, "transfer", to, amount)
}

// Transfer is a paid mutator transaction binding the contract method 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 amount) returns(bool)
func (_Token *TokenSession) Transfer(to common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.Contract.Transfer(&_Token.TransactOpts, to, amount)
}

// Transfer is a paid mutator transaction binding the contract method 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 amount) returns(bool)
func (_Token *TokenTransactorSession) Transfer(to common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.Contract.Transfer(&_Token.TransactOpts, to, amount)
}

// TransferFrom is a paid mutator transaction binding the contract method 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 amount) returns(bool)
func (_Token *TokenTransactor) TransferFrom(opts *bind.TransactOpts, from common.Address, to common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.contract.Transact(opts, "transferFrom", from, to, amount)
}

// TransferFrom is a paid mutator transaction binding the contract method 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 amount) returns(bool)
func (_Token *TokenSession) TransferFrom(from common.Address, to common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.Contract.TransferFrom(&_Token.TransactOpts, from, to, amount)
}

// TransferFrom is a paid mutator transaction binding the contract method 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 amount) returns(bool)
func (_Token *TokenTransactorSession) TransferFrom(from common.Address, to common.Address, amount *big.Int) (*types.Transaction, error) {
	return _Token.Contract.TransferFrom(&_Token.TransactOpts, from, to, amount)
}

// TokenTransferIterator is returned from FilterTransfer and is used to iterate over the raw logs and unpacked data for Transfer events raised by the Token contract.
type TokenTransferIterator struct {
	Event *TokenTransfer // Event containing the contract specifics and raw log

	contract *bind.BoundContract // Generic contract to use for unpacking event data
	event    string              // Event name to use for unpacking event data

	logs chan types.Log        // Log channel receiving the found contract events
	sub  ethereum.Subscription // Subscription for errors, completion and termination
	done bool                  // Whether the subscription completed delivering logs
	fail error                 // Occurred error to stop iteration
}

// Next advances the iterator to the subsequent event, returning whether there
// are any more events found. In case of a retrieval or parsing error, false is
// returned and Error() can be queried for the exact failure.
func (it *TokenTransferIterator) Next() bool {
	// If the iterator failed, stop iterating
	if it.fail != nil {
		return false
	}
	// If the iterator completed, deliver directly whatever's available
	if it.done {
		select {
		case log := <-it.logs:
			it.Event = new(TokenTransfer)
			if err := it.contract.UnpackLog(it.Event, it.event, log); err != nil {
				it.fail = err
				return false
			}
			it.Event.Raw = log
			return true

		default:
			return false
		}
	}
	// Iterator still in progress, wait for either a data or an error event
	select {
	case log := <-it.logs:
		it.Event = new(TokenTransfer)
		if err := it.contract.UnpackLog(it.Event, it.event, log); err != nil {
			it.fail = err
			return false
		}
		it.Event.Raw = log
		return true

	case err := <-it.sub.Err():
		it.done = true
		it.fail = err
		return it.Next()
	}
}

// Error returns any retrieval or parsing error occurred during filtering.
func (it *TokenTransferIterator) Error() error {
	return it.fail
}

// Close terminates the iteration process, releasing any pending underlying
// resources.
func (it *TokenTransferIterator) Close() error {
	it.sub.Unsubscribe()
	return nil
}

// TokenTransfer represents a Transfer event raised by the Token contract.
type TokenTransfer struct {
	From   common.Address
	To     common.Address
	Amount *big.Int
	Raw    types.Log // Blockchain specific contextual infos
}

// FilterTransfer is a free log retrieval operation binding the contract event 0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 amount)
func (_Token *TokenFilterer) FilterTransfer(opts *bind.FilterOpts, from []common.Address, to []common.Address) (*TokenTransferIterator, error) {

	var fromRule []interface{}
	for _, fromItem := range from {
		fromRule = append(fromRule, fromItem)
	}
	var toRule []interface{}
	for _, toItem := range to {
		toRule = append(toRule, toItem)
	}

	logs, sub, err := _Token.contract.FilterLogs(opts, "Transfer", fromRule, toRule)
	if err != nil {
		return nil, err
	}
	return &TokenTransferIterator{contract: _Token.contract, event: "Transfer", logs: logs, sub: sub}, nil
}

// WatchTransfer is a free log subscription operation binding the contract event 0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 amount)
func (_Token *TokenFilterer) WatchTransfer(opts *bind.WatchOpts, sink chan<- *TokenTransfer, from []common.Address, to []common.Address) (event.Subscription, error) {

	var fromRule []interface{}
	for _, fromItem := range from {
		fromRule = append(fromRule, fromItem)
	}
	var toRule []interface{}
	for _, toItem := range to {
		toRule = append(toRule, toItem)
	}

	logs, sub, err := _Token.contract.WatchLogs(opts, "Transfer", fromRule, toRule)
	if err != nil {
		return nil, err
	}
	return event.NewSubscription(func(quit <-chan struct{}) error {
		defer sub.Unsubscribe()
		for {
			select {
			case log := <-logs:
				// New log arrived, parse the event and forward to the user
				event := new(TokenTransfer)
				if err := _Token.contract.UnpackLog(event, "Transfer", log); err != nil {
					// If the signature doesn't match, skip this log.
					if errors.Is(err, bind.ErrEventSignatureMismatch) {
						continue
					}
					return err
				}
				event.Raw = log

				select {
				case sink <- event:
				case err := <-sub.Err():
					return err
				case <-quit:
					return nil
				}
			case err := <-sub.Err():
				return err
			case <-quit:
				return nil
			}
		}
	}), nil
}

// ParseTransfer is a log parse operation binding the contract event 0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 amount)
func (_Token *TokenFilterer) ParseTransfer(log types.Log) (*TokenTransfer, error) {
	event := new(TokenTransfer)
	if err := _Token.contract.UnpackLog(event, "Transfer", log); err != nil {
		return nil, err
	}
	event.Raw = log
	return event, nil
}

// VerifierHarnessMetaData contains all meta data concerning the VerifierHarness contract.
var VerifierHarnessMetaData = &bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"NotEnoughGas\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PrecompileFailed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"message\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"domain\",\"type\":\"bytes\"}],\"name\":\"hashToCurve\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"point\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"compact\",\"type\":\"bool\"}],\"name\":\"isKey\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limits\",\"outputs\":[{\"internalType\":\"uint256[3]\",\"name\":\"\",\"type\":\"uint256[3]\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"high\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"low\",\"type\":\"uint256\"}],\"name\":\"reduce\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"number\",\"type\":\"bytes\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"}],\"name\":\"size\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"samples\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyBls\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"samples\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyCompact\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	Bin: "0x6080806040523460155761193d908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063195e6db8146102105780631c404ea4146101e957806384596cee146101a2578063860aefcf1461013457806399ecedf6146100e5578063f419ed1e1461009b5763fb445a8914610065575f80fd5b3461009757602061008d610078366103d2565b9a999099989198979297969396959495610b12565b6040519015158152f35b5f80fd5b346100975760403660031901126100975760043567ffffffffffffffff8111610097576100cc90369060040161037a565b9060243580151581036100975760209261008d926109f7565b3461009757604036600319011261009757610130604051600435602082015260243560408201526040815261011b6060826104ab565b610124816107a3565b604051918291826103a8565b0390f35b34610097575f36600319011261009757606060405161015382826104ab565b3690376040516101628161047b565b61400081526101cc6020820152610100604082015260405190815f905b6003821061018c57606084f35b602080600192855181520193019101909161017f565b346100975760403660031901126100975760043567ffffffffffffffff8111610097576101e16101d8602092369060040161037a565b60243591610702565b604051908152f35b3461009757602061008d6101fc366103d2565b9a50989790979691969592959493946106b7565b346100975760403660031901126100975760043567ffffffffffffffff81116100975761024190369060040161037a565b60243567ffffffffffffffff8111610097576040916101006102a461029e61026f608095369060040161037a565b919061029688519961028260a08c6104ab565b888b5260208b01976080368a37369161051b565b92369161051b565b90610551565b8385820151918661012060205f81855195015194828151910160025afa84845194602085818301925f518452019160018353818a019482868a8460025afa169785515f5118825260028453878b0198838a838560025afa1698515f5118825260038453600460608c0199848b848660025afa16948a515f5118845253848b019160025afa1691610333886107a3565b61033c886108e3565b60a088019b8c9160105afa1694019160105afa1693600b5afa161561036b5761013090604051918291826103a8565b636eb14fc360e11b5f5260045ffd5b9181601f840112156100975782359167ffffffffffffffff8311610097576020838186019501011161009757565b602060409281835280519182918282860152018484015e5f828201840152601f01601f1916010190565b610100600319820112610097576004359160243591604435916064359160843567ffffffffffffffff8111610097578161040e9160040161037a565b9290929160a43567ffffffffffffffff811161009757816104319160040161037a565b9290929160c43567ffffffffffffffff811161009757816104549160040161037a565b9290929160e4359067ffffffffffffffff8211610097576104779160040161037a565b9091565b6060810190811067ffffffffffffffff82111761049757604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff82111761049757604052565b67ffffffffffffffff811161049757601f01601f191660200190565b906104f3826104cd565b61050060405191826104ab565b8281528092610511601f19916104cd565b0190602036910137565b929192610527826104cd565b9161053560405193846104ab565b829481845281830111610097578281602093845f960137010152565b906060604080516105618161047b565b828152826020820152015261066881516105a860016020604051848195838084019901895e8082019060ff60f81b9060f81b16838201520301601e198101845201826104ab565b602060609361061c60036040516105bf88826104ab565b6040815284808083019a601f198b01368d376040519b8c945180918487015e8401908282015f8152815193849201905e0101600160f71b81525f600282015286519081868583015e015f838201520301601f1981018852876104ab565b6040519261062a86856104ab565b6021845282840195601f19013687376040519586945180918587015e840190838201905f8252519283915e01015f815203601f1981018352826104ab565b6106736101806104cd565b9061068160405192836104ab565b6101808252601f196106946101806104cd565b01366020840137604051926106a88461047b565b83526020830152604082015290565b96979095949392919961022014908115916106f5575b506106e8576106e5986106df95610c76565b90610d25565b90565b5050505050505050505f90565b610300915014155f6106cd565b5f939291801561079c57600f811615801590610791575b61078957905f915f915b818310610739575050501161073457565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c1691821590811561077f575b5061077457908060109201940196019190610723565b505f96505050505050565b905081105f61075e565b505f93505050565b506110008111610719565b5090925050565b6020810190604082519101908151905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab85108303015f1981136108b757505252565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac00004601000000005555919492509101925252565b6060810190608082519101908151905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab85108303015f1981136108b757505252565b9115610b0b5760035b61ff0060ff82169160081b16908082046101001490151715610ae6578103610b0557610120604051610a3282826104ab565b61010081526020810191601f1901368337519020906060915f935b828510610a67575050506106e59150602081519101610f53565b9091926101008501808611610ae65784106100975784820161010084610a8e36838561051b565b6020815191012014610afa576020928382610ad09482946040519785899651918291018688015e8501918483015f8152370101600181520380845201826104ab565b936101008101809111610ae65793929190610a4d565b634e487b7160e01b5f52601160045260245ffd5b505050505050505f90565b50505f90565b6002610a00565b959193969294909a9798610120891490811591610c69575b50610c5a57610b44968b95610b3e95610c76565b9161124e565b938451948515610c5057602060a09101950460a081029080820460a01490151715610ae6578560809181600c5afa8060071b3d03610c41571561036b57610b8c6104806104cd565b90610b9a60405192836104ab565b6104808252610baa6104806104cd565b602083019690601f19013688376101a0830192838811610ae65760a0906080888a370190818811610ae657610be0608092611495565b835e6080850191828611610ae657836101001161009757610c1495610100013593602060ff19820110610c28575b50611584565b9081610c1e575090565b6106e591506116b2565b6101005f95929519916020030160031b1b16925f610c0e565b6342740b4960e11b5f5260045ffd5b5050505050505f90565b50505050505050505050505f90565b610200915014155f610b2a565b939594919290956040519161010083019483861067ffffffffffffffff87111761049757600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52610ce2839e8388610702565b8094528381105f14610d1e575b8b5215610d16575b50505260031982810190915290830101905216610d115750565b5f9052565b525f80610cf7565b5082610cef565b92919091604051848152610d595f51602061191d5f395f51905f5260a06080850193608085602083013720068095876116d6565b9590945f51602061191d5f395f51905f5261024060405184815261022087602083013720978809958615610f4757610d926106006104cd565b91610da060405193846104ab565b6106008352610e795f51602061191d5f395f51905f52610dc16106006104cd565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152096f17f1d3a73197d7942695638c4fa9ac0f6101408601527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb6101608601526f08b3f481e3aaa0f1a09e30ed741d8ae46101808601527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16101a08601525f51602061191d5f395f51905f52036101c0850152565b5f51602061191d5f395f51905f526101808701916080836101e087013789095f51602061191d5f395f51905f5203610260840152610eb96101e0836111cd565b80610f38575b156106e857610ed0610ef692611495565b60806101a084019182376102208301975f51602061191d5f395f51905f520388526110a1565b15610afa57610320608091610100610f24986102008901903701928337610100610200840135930191611584565b9081610f2e575090565b6106e591506116ca565b50610f4289610fe5565b610ebf565b50505050505050505f90565b62015f905a6113888260051c8301011161036b57610100828481600e85fa8060081b3d03610c4157610fdd576020610f8a846104e9565b015a6113888360051c8401011161036b578381600e61010094fa8060081b3d03610c4157610b05576101009181600e5afa8060081b3d03610c4157610fd8576342740b4960e11b5f5260045ffd5b600190565b505050600190565b6107d05a6113888260051c8301011161036b5760808261010081600b85fa8060071b3d03610c415761109a5761101c6101006104cd565b61102960405191826104ab565b6101008152602061103b6101006104cd565b910190601f19013682375a6113888360051c8401011161036b5761010081600b608094fa8060071b3d03610c41576110955780610100608092600b5afa8060071b3d03610c4157610fd8576342740b4960e11b5f5260045ffd5b505f90565b5050600190565b61c3505a6113888260051c8301011161036b5760808260a081600c85fa8060071b3d03610c415761109a576110d660a06104cd565b6110e360405191826104ab565b60a0815260206110f360a06104cd565b910190601f19013682375a6113888360051c8401011161036b5760a081600c608094fa8060071b3d03610c4157611095578060a0608092600c5afa8060071b3d03610c4157610fd8576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c8301011161036b576020828481600f85fa8060051b3d03610c4157610fdd576020611181846104e9565b015a6113888360051c8401011161036b578381600f602094fa8060051b3d03610c4157610b055760209181600f5afa8060051b3d03610c4157610fd8576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c8301011161036b576080828481600c85fa8060071b3d03610c4157610fdd576020611202846104e9565b015a6113888360051c8401011161036b578381600c608094fa8060071b3d03610c4157610b055760809181600c5afa8060071b3d03610c4157610fd8576342740b4960e11b5f5260045ffd5b9291909260e082019081511561148257604051948160208701525f6040870152602c865261127d604c876104ab565b6112e7606096604051906112926060836104ab565b603682527f484f4c44464153542d5630312d435330312d776974682d424c5331323338314760208301527f315f584d443a5348412d3235365f535357555f524f5f000000000000000000006040830152610551565b91835160a081029080820460a01490151715610ae657611309909692966104e9565b936020840192604085019260601b9160c088015f5b8251811015611473578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c06908602010492160190611363818d611845565b9190911561144f5760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa91602081519186828201915f5183520192600184536004838c01968488848660025afa169987515f5118845260028653898d019a858c858760025afa169a515f51188452600386538c0199848b848660025afa16948a515f5118845253848b019160025afa169161140a886107a3565b611413886108e3565b60a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa161561036b5760a060019301520161131e565b505050505050975050505050505050602061146d60405191826104ab565b5f815290565b50505097505050505091505090565b505050905060405161146d6020826104ab565b60e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b9291905f51602061191d5f395f51905f528310156116a9575f52603d60f91b6020525f51602061191d5f395f51905f5260215f2061163d6080860194856080906f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e160608201520152565b608083610120870137065f51602061191d5f395f51905f52036101a0840152611668610140836111cd565b8061169a575b15611692578360806101009592868094610200963761018086013701910137600190565b505050505f90565b506116a483610fe5565b61166e565b50505050505f90565b6116be6104808261114b565b15611095575160011490565b6116be6106008261114b565b919290925f9360c081015160e08201519182156118395736155f51602061191d5f395f51905f52016001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601925b84871061173b5750505050505050565b9091939692959861174f8a839a979a611845565b97908815611827579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048c8111611814579187918285816002968e0180950992090193099601806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b81116117fd5790868881809594611766565b97509291909950979497969392965b92919261172b565b985093929199965099509693929661180c565b5050505050955050505050505f905f90565b505f9550859450505050565b91906040830191602084019060608501905b855180851061189357855190601082359201875267ffffffffffffffff8260c01c9260801c168092865181038651038652018552018652611857565b5093509050608084019182519160a0860151928151905b808483136119105760100191823560e01c0191848313611910575060200190813560e01c018482116118dc57906118aa565b819350809591925b525282813560e01c600b1983013560a01c01039451808411611908575b5011150290565b92505f611901565b935050938483926118e456fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
}

// VerifierHarnessABI is the input ABI used to generate the binding from.
// Deprecated: Use VerifierHarnessMetaData.ABI instead.
var VerifierHarnessABI = VerifierHarnessMetaData.ABI

// VerifierHarnessBin is the compiled bytecode used for deploying new contracts.
// Deprecated: Use VerifierHarnessMetaData.Bin instead.
var VerifierHarnessBin = VerifierHarnessMetaData.Bin

// DeployVerifierHarness deploys a new Ethereum contract, binding an instance of VerifierHarness to it.
func DeployVerifierHarness(auth *bind.TransactOpts, backend bind.ContractBackend) (common.Address, *types.Transaction, *VerifierHarness, error) {
	parsed, err := VerifierHarnessMetaData.GetAbi()
	if err != nil {
		return common.Address{}, nil, nil, err
	}
	if parsed == nil {
		return common.Address{}, nil, nil, errors.New("GetABI returned nil")
	}

	address, tx, contract, err := bind.DeployContract(auth, *parsed, common.FromHex(VerifierHarnessBin), backend)
	if err != nil {
		return common.Address{}, nil, nil, err
	}
	return address, tx, &VerifierHarness{VerifierHarnessCaller: VerifierHarnessCaller{contract: contract}, VerifierHarnessTransactor: VerifierHarnessTransactor{contract: contract}, VerifierHarnessFilterer: VerifierHarnessFilterer{contract: contract}}, nil
}

// VerifierHarness is an auto generated Go binding around an Ethereum contract.
type VerifierHarness struct {
	VerifierHarnessCaller     // Read-only binding to the contract
	VerifierHarnessTransactor // Write-only binding to the contract
	VerifierHarnessFilterer   // Log filterer for contract events
}

// VerifierHarnessCaller is an auto generated read-only Go binding around an Ethereum contract.
type VerifierHarnessCaller struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessTransactor is an auto generated write-only Go binding around an Ethereum contract.
type VerifierHarnessTransactor struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessFilterer is an auto generated log filtering Go binding around an Ethereum contract events.
type VerifierHarnessFilterer struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessSession is an auto generated Go binding around an Ethereum contract,
// with pre-set call and transact options.
type VerifierHarnessSession struct {
	Contract     *VerifierHarness  // Generic contract binding to set the session for
	CallOpts     bind.CallOpts     // Call options to use throughout this session
	TransactOpts bind.TransactOpts // Transaction auth options to use throughout this session
}

// VerifierHarnessCallerSession is an auto generated read-only Go binding around an Ethereum contract,
// with pre-set call options.
type VerifierHarnessCallerSession struct {
	Contract *VerifierHarnessCaller // Generic contract caller binding to set the session for
	CallOpts bind.CallOpts          // Call options to use throughout this session
}

// VerifierHarnessTransactorSession is an auto generated write-only Go binding around an Ethereum contract,
// with pre-set transact options.
type VerifierHarnessTransactorSession struct {
	Contract     *VerifierHarnessTransactor // Generic contract transactor binding to set the session for
	TransactOpts bind.TransactOpts          // Transaction auth options to use throughout this session
}

// VerifierHarnessRaw is an auto generated low-level Go binding around an Ethereum contract.
type VerifierHarnessRaw struct {
	Contract *VerifierHarness // Generic contract binding to access the raw methods on
}

// VerifierHarnessCallerRaw is an auto generated low-level read-only Go binding around an Ethereum contract.
type VerifierHarnessCallerRaw struct {
	Contract *VerifierHarnessCaller // Generic read-only contract binding to access the raw methods on
}

// VerifierHarnessTransactorRaw is an auto generated low-level write-only Go binding around an Ethereum contract.
type VerifierHarnessTransactorRaw struct {
	Contract *VerifierHarnessTransactor // Generic write-only contract binding to access the raw methods on
}

// NewVerifierHarness creates a new instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarness(address common.Address, backend bind.ContractBackend) (*VerifierHarness, error) {
	contract, err := bindVerifierHarness(address, backend, backend, backend)
	if err != nil {
		return nil, err
	}
	return &VerifierHarness{VerifierHarnessCaller: VerifierHarnessCaller{contract: contract}, VerifierHarnessTransactor: VerifierHarnessTransactor{contract: contract}, VerifierHarnessFilterer: VerifierHarnessFilterer{contract: contract}}, nil
}

// NewVerifierHarnessCaller creates a new read-only instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessCaller(address common.Address, caller bind.ContractCaller) (*VerifierHarnessCaller, error) {
	contract, err := bindVerifierHarness(address, caller, nil, nil)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessCaller{contract: contract}, nil
}

// NewVerifierHarnessTransactor creates a new write-only instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessTransactor(address common.Address, transactor bind.ContractTransactor) (*VerifierHarnessTransactor, error) {
	contract, err := bindVerifierHarness(address, nil, transactor, nil)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessTransactor{contract: contract}, nil
}

// NewVerifierHarnessFilterer creates a new log filterer instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessFilterer(address common.Address, filterer bind.ContractFilterer) (*VerifierHarnessFilterer, error) {
	contract, err := bindVerifierHarness(address, nil, nil, filterer)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessFilterer{contract: contract}, nil
}

// bindVerifierHarness binds a generic wrapper to an already deployed contract.
func bindVerifierHarness(address common.Address, caller bind.ContractCaller, transactor bind.ContractTransactor, filterer bind.ContractFilterer) (*bind.BoundContract, error) {
	parsed, err := VerifierHarnessMetaData.GetAbi()
	if err != nil {
		return nil, err
	}
	return bind.NewBoundContract(address, *parsed, caller, transactor, filterer), nil
}

// Call invokes the (constant) contract method with params as input values and
// sets the output to result. The result type might be a single field for simple
// returns, a slice of interfaces for anonymous returns and a struct for named
// returns.
func (_VerifierHarness *VerifierHarnessRaw) Call(opts *bind.CallOpts, result *[]interface{}, method string, params ...interface{}) error {
	return _VerifierHarness.Contract.VerifierHarnessCaller.contract.Call(opts, result, method, params...)
}

// Transfer initiates a plain transaction to move funds to the contract, calling
// its default method if one is available.
func (_VerifierHarness *VerifierHarnessRaw) Transfer(opts *bind.TransactOpts) (*types.Transaction, error) {
	return _VerifierHarness.Contract.VerifierHarnessTransactor.contract.Transfer(opts)
}

// Transact invokes the (paid) contract method with params as input values.
func (_VerifierHarness *VerifierHarnessRaw) Transact(opts *bind.TransactOpts, method string, params ...interface{}) (*types.Transaction, error) {
	return _VerifierHarness.Contract.VerifierHarnessTransactor.contract.Transact(opts, method, params...)
}

// Call invokes the (constant) contract method with params as input values and
// sets the output to result. The result type might be a single field for simple
// returns, a slice of interfaces for anonymous returns and a struct for named
// returns.
func (_VerifierHarness *VerifierHarnessCallerRaw) Call(opts *bind.CallOpts, result *[]interface{}, method string, params ...interface{}) error {
	return _VerifierHarness.Contract.contract.Call(opts, result, method, params...)
}

// Transfer initiates a plain transaction to move funds to the contract, calling
// its default method if one is available.
func (_VerifierHarness *VerifierHarnessTransactorRaw) Transfer(opts *bind.TransactOpts) (*types.Transaction, error) {
	return _VerifierHarness.Contract.contract.Transfer(opts)
}

// Transact invokes the (paid) contract method with params as input values.
func (_VerifierHarness *VerifierHarnessTransactorRaw) Transact(opts *bind.TransactOpts, method string, params ...interface{}) (*types.Transaction, error) {
	return _VerifierHarness.Contract.contract.Transact(opts, method, params...)
}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessCaller) HashToCurve(opts *bind.CallOpts, message []byte, domain []byte) ([]byte, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "hashToCurve", message, domain)

	if err != nil {
		return *new([]byte), err
	}

	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)

	return out0, err

}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessSession) HashToCurve(message []byte, domain []byte) ([]byte, error) {
	return _VerifierHarness.Contract.HashToCurve(&_VerifierHarness.CallOpts, message, domain)
}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessCallerSession) HashToCurve(message []byte, domain []byte) ([]byte, error) {
	return _VerifierHarness.Contract.HashToCurve(&_VerifierHarness.CallOpts, message, domain)
}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) IsKey(opts *bind.CallOpts, key []byte, compact bool) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "isKey", key, compact)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) IsKey(key []byte, compact bool) (bool, error) {
	return _VerifierHarness.Contract.IsKey(&_VerifierHarness.CallOpts, key, compact)
}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) IsKey(key []byte, compact bool) (bool, error) {
	return _VerifierHarness.Contract.IsKey(&_VerifierHarness.CallOpts, key, compact)
}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessCaller) Limits(opts *bind.CallOpts) ([3]*big.Int, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "limits")

	if err != nil {
		return *new([3]*big.Int), err
	}

	out0 := *abi.ConvertType(out[0], new([3]*big.Int)).(*[3]*big.Int)

	return out0, err

}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessSession) Limits() ([3]*big.Int, error) {
	return _VerifierHarness.Contract.Limits(&_VerifierHarness.CallOpts)
}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessCallerSession) Limits() ([3]*big.Int, error) {
	return _VerifierHarness.Contract.Limits(&_VerifierHarness.CallOpts)
}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessCaller) Reduce(opts *bind.CallOpts, high *big.Int, low *big.Int) ([]byte, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "reduce", high, low)

	if err != nil {
		return *new([]byte), err
	}

	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)

	return out0, err

}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessSession) Reduce(high *big.Int, low *big.Int) ([]byte, error) {
	return _VerifierHarness.Contract.Reduce(&_VerifierHarness.CallOpts, high, low)
}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessCallerSession) Reduce(high *big.Int, low *big.Int) ([]byte, error) {
	return _VerifierHarness.Contract.Reduce(&_VerifierHarness.CallOpts, high, low)
}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessCaller) Size(opts *bind.CallOpts, scope []byte, blocks *big.Int) (*big.Int, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "size", scope, blocks)

	if err != nil {
		return *new(*big.Int), err
	}

	out0 := *abi.ConvertType(out[0], new(*big.Int)).(**big.Int)

	return out0, err

}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessSession) Size(scope []byte, blocks *big.Int) (*big.Int, error) {
	return _VerifierHarness.Contract.Size(&_VerifierHarness.CallOpts, scope, blocks)
}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessCallerSession) Size(scope []byte, blocks *big.Int) (*big.Int, error) {
	return _VerifierHarness.Contract.Size(&_VerifierHarness.CallOpts, scope, blocks)
}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) VerifyBls(opts *bind.CallOpts, vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "verifyBls", vault, seed, samples, blocks, scope, extents, key, proof)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) VerifyBls(vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyBls(&_VerifierHarness.CallOpts, vault, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) VerifyBls(vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyBls(&_VerifierHarness.CallOpts, vault, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) VerifyCompact(opts *bind.CallOpts, arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "verifyCompact", arg0, seed, samples, blocks, scope, extents, key, proof)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) VerifyCompact(arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyCompact(&_VerifierHarness.CallOpts, arg0, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) VerifyCompact(arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyCompact(&_VerifierHarness.CallOpts, arg0, seed, samples, blocks, scope, extents, key, proof)
}
