import Card from '@mui/material/Card';
import Chip from '@mui/material/Chip';
import Pagination from '@mui/material/Pagination';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import Typography from '@mui/material/Typography';

const TASKS = [
  { name: 'Press kit', status: 'Done', color: 'success', due: '2 May' },
  { name: 'Pricing page', status: 'At risk', color: 'warning', due: '9 May' },
  { name: 'Launch video', status: 'Blocked', color: 'error', due: '14 May' },
] as const;

export const Tasks = () => (
  <Card>
    <Table size="small">
      <TableHead>
        <TableRow>
          <TableCell>Task</TableCell>
          <TableCell>Status</TableCell>
          <TableCell align="right">Due</TableCell>
        </TableRow>
      </TableHead>
      <TableBody>
        {TASKS.map(({ name, status, color, due }, index) => (
          <TableRow key={name} hover selected={index === 1}>
            <TableCell>{name}</TableCell>
            <TableCell>
              <Chip
                size="small"
                label={status}
                color={color}
                variant={index ? 'filled' : 'outlined'}
              />
            </TableCell>
            <TableCell align="right">{due}</TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
    <div data-layout="between" style={{ padding: '8px 16px' }}>
      <Typography variant="body2" color="textSecondary">
        3 of 9 tasks
      </Typography>
      <Pagination count={3} size="small" color="primary" />
    </div>
  </Card>
);
