// The plain encoder in Verilog, 12 clocks a byte. Checking it needs no tool but Banco.

module project_reti_logiche (
    input  wire        i_clk,
    input  wire        i_rst,
    input  wire        i_start,
    input  wire [7:0]  i_data,
    output wire [15:0] o_address,
    output wire        o_done,
    output wire        o_en,
    output wire        o_we,
    output wire [7:0]  o_data
);
  localparam IDLE = 0, ASK_COUNT = 1, TAKE_COUNT = 2, NEXT_BYTE = 3, TAKE_BYTE = 4, CODE_BIT = 5,
             WRITE_HIGH = 6, WRITE_LOW = 7, DONE = 8;

  reg [3:0]  state;
  reg [7:0]  count;     // W
  reg [7:0]  index;     // bytes coded so far
  reg [2:0]  position;  // the bit to code
  reg [7:0]  message;
  reg [15:0] coded;
  reg        u1, u2;    // the previous bit, and the one before it
  reg [15:0] target;    // the next address to write

  wire u = message[position];

  assign o_we      = state == WRITE_HIGH || state == WRITE_LOW;
  assign o_en      = state == ASK_COUNT || state == NEXT_BYTE || o_we;
  assign o_done    = state == DONE;
  assign o_data    = state == WRITE_HIGH ? coded[15:8] : coded[7:0];
  assign o_address = state == ASK_COUNT ? 16'd0 : state == NEXT_BYTE ? index + 16'd1 : target;

  always @(posedge i_clk or posedge i_rst)
    if (i_rst) state <= IDLE;
    else
      case (state)
        IDLE: begin
          index    <= 0;
          target   <= 1000;
          {u1, u2} <= 2'b00;
          if (i_start) state <= ASK_COUNT;
        end
        ASK_COUNT: state <= TAKE_COUNT;
        TAKE_COUNT: begin
          count <= i_data;
          state <= NEXT_BYTE;
        end
        NEXT_BYTE: state <= index == count ? DONE : TAKE_BYTE;
        TAKE_BYTE: begin
          message  <= i_data;
          position <= 7;
          state    <= CODE_BIT;
        end
        CODE_BIT: begin
          coded    <= {coded[13:0], u ^ u2, u ^ u1 ^ u2};
          {u1, u2} <= {u, u1};
          position <= position - 3'd1;
          if (position == 0) state <= WRITE_HIGH;
        end
        WRITE_HIGH: begin
          target <= target + 16'd1;
          state  <= WRITE_LOW;
        end
        WRITE_LOW: begin
          target <= target + 16'd1;
          index  <= index + 8'd1;
          state  <= NEXT_BYTE;
        end
        DONE: if (!i_start) state <= IDLE;
        default: state <= IDLE;
      endcase
endmodule
