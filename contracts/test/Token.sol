// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @title An ERC-20 token for tests, which can be given the faults of real ones
contract Token {
    /// @notice What a transfer does besides moving its amount.
    struct Faults {
        uint16 feePerMille;
        bool returnsNothing;
        bool returnsFalse; // and moves nothing
        bool approvesOnlyFromZero;
    }

    string public symbol;
    uint8 public decimals;
    Faults public faults;
    mapping(address account => uint256) public balanceOf;
    mapping(address account => mapping(address spender => uint256)) public allowance;
    mapping(address account => bool) public blocked;
    /// @notice What the last call back returned or reverted with.
    bytes public callbackReply;
    bool public callbackSucceeded;

    address private _callee;
    bytes private _callback;

    event Transfer(address indexed from, address indexed to, uint256 amount);

    constructor(string memory name, uint8 places) {
        (symbol, decimals) = (name, places);
    }

    function mint(address account, uint256 amount) external {
        balanceOf[account] += amount;
    }

    function setFaults(Faults calldata chosen) external {
        faults = chosen;
    }

    function setBlocked(address account, bool isBlocked) external {
        blocked[account] = isBlocked;
    }

    /// @notice Has the next transfer make a call.
    function callBack(address callee, bytes calldata data) external {
        (_callee, _callback) = (callee, data);
    }

    function approve(address spender, uint256 amount) external returns (bool) {
        // solhint-disable-next-line gas-custom-errors
        require(!faults.approvesOnlyFromZero || amount == 0 || allowance[msg.sender][spender] == 0, "not from zero");
        allowance[msg.sender][spender] = amount;
        return _reply();
    }

    function transfer(address to, uint256 amount) external returns (bool) {
        return _move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        allowance[from][msg.sender] -= amount;
        return _move(from, to, amount);
    }

    function _move(address from, address to, uint256 amount) private returns (bool) {
        if (faults.returnsFalse) return false;
        // solhint-disable-next-line gas-custom-errors
        require(!blocked[from] && !blocked[to], "blocked");
        balanceOf[from] -= amount;
        balanceOf[to] += amount - amount * faults.feePerMille / 1000;
        emit Transfer(from, to, amount);
        address callee = _callee;
        if (callee != address(0)) {
            delete _callee;
            // solhint-disable-next-line avoid-low-level-calls
            (callbackSucceeded, callbackReply) = callee.call(_callback);
        }
        return _reply();
    }

    function _reply() private view returns (bool) {
        if (!faults.returnsNothing) return true;
        assembly ("memory-safe") {
            return(0, 0)
        }
    }
}
