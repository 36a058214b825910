package anchor

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/internal/units"
)

// mostDecimals is beyond any real token's.
const mostDecimals = 36

// leastUnits is the symbol of a token whose decimals could not be read.
const leastUnits = "least-units"

// plainSymbol keeps a token's own text out of messages and pages, unless it is a plain word.
var plainSymbol = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9._-]{0,15}$`)

// Currency is what a deal is paid in. The zero Currency is ether.
type Currency struct {
	Token common.Address
	// Symbol is the token's own word, or "tokens". Decimals is 0 for a token that states none.
	Symbol   string
	Decimals int
}

// Parse reads an amount as people type it. One of ether needs its unit, and a token's may have its symbol.
func (c Currency) Parse(text string) (*big.Int, error) {
	if c.Token == (common.Address{}) {
		return units.ParseEther(text)
	}
	// The failure may be a passing one, and a script's bare number must not change its meaning with it.
	if c.Symbol == leastUnits && !strings.HasSuffix(strings.TrimSpace(text), leastUnits) {
		return nil, fmt.Errorf("the decimals of token %s could not be read: try again, or write a whole number of %s", c.Token, leastUnits)
	}
	return units.ParseTokens(text, c.Symbol, c.Decimals)
}

// Format writes an amount exactly, in a form that Parse reads.
func (c Currency) Format(amount *big.Int) string {
	if c.Token == (common.Address{}) {
		return units.FormatEther(amount)
	}
	return units.Decimal(amount, c.Decimals) + " " + c.Symbol
}

// Currency asks a token for its symbol and decimals, once. The zero address stands for ether.
func (c *Client) Currency(ctx context.Context, token common.Address) (Currency, error) {
	if token == (common.Address{}) {
		return Currency{}, nil
	} else if known, found := c.reader.currencies.Load(token); found {
		return known.(Currency), nil
	}
	currency := Currency{Token: token, Symbol: "tokens"}
	decimals, err := c.askToken(ctx, token, "decimals()")
	if err != nil {
		return currency, err
	} else if n := new(big.Int).SetBytes(decimals); n.Cmp(big.NewInt(mostDecimals)) <= 0 {
		currency.Decimals = int(n.Int64())
	}
	reply, err := c.askToken(ctx, token, "symbol()")
	if err != nil {
		return currency, err
	}
	if symbol := symbolIn(reply); plainSymbol.MatchString(symbol) && !units.IsEther(symbol) {
		currency.Symbol = symbol
	}
	c.reader.currencies.Store(token, currency)
	return currency, nil
}

// symbolIn reads a string or, as early tokens have it, 32 bytes.
func symbolIn(reply []byte) string {
	if len(reply) == common.HashLength {
		return string(bytes.TrimRight(reply, "\x00"))
	}
	values, err := abi.Arguments{{Type: abi.Type{T: abi.StringTy}}}.Unpack(reply)
	if err != nil {
		return ""
	}
	return values[0].(string)
}

func tokenCall(signature string, args ...common.Hash) []byte {
	data := crypto.Keccak256([]byte(signature))[:4]
	for _, arg := range args {
		data = slices.Concat(data, arg[:])
	}
	return data
}

// askToken gives no reply, and no error, for a function that the token lacks.
func (c *Client) askToken(ctx context.Context, token common.Address, signature string, args ...common.Hash) ([]byte, error) {
	reply, err := c.node.Simulate(ctx, node.Message{To: &token, Data: tokenCall(signature, args...)}, "latest")
	if _, reverted := node.Reverted(err); reverted {
		return nil, nil
	}
	return reply, err
}

func (c *Client) tokenAmount(ctx context.Context, token common.Address, signature string, args ...common.Hash) (*big.Int, error) {
	reply, err := c.askToken(ctx, token, signature, args...)
	if err == nil && len(reply) != common.HashLength {
		err = fmt.Errorf("%s is not an ERC-20 token on chain %d", token, c.node.ChainID)
	}
	return new(big.Int).SetBytes(reply), err
}

// Holds makes sure that the client's account has an amount of a token, or of ether if that is zero.
func (c *Client) Holds(ctx context.Context, token common.Address, amount *big.Int) error {
	if token == (common.Address{}) {
		return c.sender.account.Hold(ctx, amount)
	}
	balance, err := c.tokenAmount(ctx, token, "balanceOf(address)", addressWord(c.Address()))
	if err != nil || balance.Cmp(amount) >= 0 {
		return err
	}
	currency, err := c.Currency(ctx, token)
	return cmp.Or(err, fmt.Errorf("account %s has %s, and must pay in %s (token %s)", c.Address(), currency.Format(balance), currency.Format(amount), token))
}

// allow lets the escrow take an amount of a token from the account, and no more.
func (c *Client) allow(ctx context.Context, token, escrow common.Address, amount *big.Int) error {
	if err := c.Holds(ctx, token, amount); err != nil {
		return err
	}
	allowed, err := c.tokenAmount(ctx, token, "allowance(address,address)", addressWord(c.Address()), addressWord(escrow))
	if err != nil || allowed.Cmp(amount) >= 0 {
		return err
	}
	approve := func(amount *big.Int) error {
		_, err := c.sender.send(ctx, node.Call{To: &token, Data: tokenCall("approve(address,uint256)", addressWord(escrow), common.BigToHash(amount))})
		return err
	}
	// Some tokens change an allowance only from zero.
	if allowed.Sign() != 0 {
		if err := approve(common.Big0); err != nil {
			return err
		}
	}
	return approve(amount)
}
